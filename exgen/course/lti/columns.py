"""Finding the gradebook columns of links that nobody has launched yet."""

from sqlalchemy import select, update

from exgen.course.course import Course
from exgen.course.lti.cells import without_site
from exgen.course.lti.connections import Connection
from exgen.lti.scores import TAG, read_line_items
from exgen.store.lti_tables import Delivery, DeliveryState, Link, Schedule


def find_columns(course: Course, connection: Connection) -> None:
    """Deep linking gives each column our tag, and its assignment's name as its resource id."""
    context = connection.context
    items = read_line_items(connection.calls, context.line_items_url)
    ours = {item.url: item.resource_id for item in items if item.tag == TAG and item.resource_id}
    listed = {without_site(item.url) for item in items}
    refusing = select(Delivery.line_item).filter_by(context_id=context.id, state=DeliveryState.REFUSED).distinct()
    with course.database.transaction(is_housekeeping=True) as session:
        session.execute(update(Schedule).filter_by(context_id=context.id).values(line_items=ours))
        # A column that refuses scores and is not listed has been deleted.
        for url in session.scalars(refusing).all():
            if without_site(url) not in listed:
                session.execute(
                    update(Link).filter_by(context_id=context.id, line_item_url=url).values(line_item_url="")
                )
