"""Running the few queries that nearly every request to the service makes.

SQLAlchemy spends several times as long on such a query as the database does. So it writes the SQL once, and says how
each value is converted, and after that the query goes straight to the driver.
"""

from collections import namedtuple
from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar, cast

from sqlalchemy import Connection, Dialect, Select, inspect
from sqlalchemy.exc import DBAPIError
from sqlalchemy.orm import Session

from exgen.store.tables import Base

Model = TypeVar("Model", bound=Base)
# Either gives a transaction to run in.
Within = Session | Connection
_Conversion = Callable[[Any], Any] | None


class Lookup:
    """A query with a `bindparam` for each value that varies."""

    def __init__(self, query: "Select[*tuple[Any, ...]]") -> None:
        self._query = query
        self._by_dialect: dict[str, _Compiled] = {}

    def rows(self, within: Within, **values: object) -> list[Any]:
        """Named tuples of the columns."""
        connection = _connection_of(within)
        dialect = connection.dialect
        if dialect.name not in self._by_dialect:
            self._by_dialect[dialect.name] = _Compiled(self._query, dialect)
        return self._by_dialect[dialect.name].run(connection, values)

    def copies(self, model: type[Model], within: Within, **values: object) -> list[Model]:
        """For a query of one whole table."""
        return [copy_of(model, row) for row in self.rows(within, **values)]

    def copy(self, model: type[Model], within: Within, **values: object) -> Model | None:
        """For a query that finds one row at most."""
        found = self.copies(model, within, **values)
        return found[0] if found else None


def _connection_of(within: Within) -> Connection:
    if isinstance(within, Connection):
        return within
    within.flush()
    return within.connection()


def run_directly(connection: Connection, sql: str, parameters: Any = ()) -> tuple[Sequence[Any], Sequence[Any]]:
    """The driver's rows, and its description of their columns. It fails as it would through SQLAlchemy."""
    dialect = connection.dialect
    cursor = connection.connection.cursor()
    try:
        cursor.execute(sql, parameters)
        return cursor.fetchall(), cursor.description or ()
    except dialect.loaded_dbapi.Error as error:
        if dialect.is_disconnect(error, connection.connection, cursor):
            connection.invalidate(error)
        raise DBAPIError(sql, None, error) from error


def copy_of(model: type[Model], row: Any) -> Model:
    """From a row that begins with the table's columns. It is in no session, so a change to it is not stored."""
    copy = cast(Model, inspect(model).class_manager.new_instance())
    vars(copy).update(zip(model.__table__.columns.keys(), row, strict=False))
    return copy


class _Compiled:
    def __init__(self, query: "Select[*tuple[Any, ...]]", dialect: Dialect) -> None:
        compiled = query.compile(dialect=dialect)
        self._sql = str(compiled)
        self._constants = dict(compiled.params)
        self._order = compiled.positiontup
        self._to_driver: dict[str, _Conversion] = {}
        for name in self._constants:
            self._to_driver[name] = compiled.binds[name].type.dialect_impl(dialect).bind_processor(dialect)
        self._types = [column.type.dialect_impl(dialect) for column in query.selected_columns]
        self._from_driver: list[_Conversion] | None = None
        self._row: Any = namedtuple("Row", query.selected_columns.keys())  # type: ignore[misc]

    def run(self, connection: Connection, values: dict[str, object]) -> list[Any]:
        found, description = run_directly(connection, self._sql, self._parameters(values))
        if self._from_driver is None:
            codes = [column[1] for column in description]
            pairs = zip(self._types, codes, strict=True)
            self._from_driver = [kind.result_processor(connection.dialect, code) for kind, code in pairs]
        return [self._row(*_converted(row, self._from_driver)) for row in found]

    def _parameters(self, values: dict[str, object]) -> Sequence[object] | dict[str, object]:
        given = self._constants | values
        converted = dict(zip(given, _converted(given.values(), self._to_driver.values()), strict=True))
        return converted if self._order is None else [converted[name] for name in self._order]


def _converted(values: Iterable[object], conversions: Iterable[_Conversion]) -> list[object]:
    return [convert(value) if convert else value for value, convert in zip(values, conversions, strict=True)]
