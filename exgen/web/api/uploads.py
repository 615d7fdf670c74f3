"""A table that is sent to the API as the request's whole body, with how to read it in the query."""

from typing import Annotated

from fastapi import Depends, Query, Request

from exgen.exchange.tables import MAX_BYTES, Source
from exgen.files import storable
from exgen.pairs import pairs
from exgen.web.guards import allow_body


async def _table(
    request: Request,
    file: Annotated[str, Query(min_length=1, max_length=200, description="The file's name, such as answers.csv.")],
    column: Annotated[list[str] | None, Query(description="FIELD=HEADING, as in number=Roll no.")] = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Source:
    allow_body(request, MAX_BYTES)
    data = await request.body()
    return Source(name=storable(file), data=data, encoding=encoding, sheet=sheet, columns=pairs(column, "A column"))


# Only for a router that checks the caller's token, which it does first.
SentTable = Annotated[Source, Depends(_table)]
