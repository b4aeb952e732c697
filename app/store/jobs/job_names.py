"""The name of a job and its plans. It is the first field of the job's brief."""

import json
import re

from sqlalchemy import ColumnElement, Dialect, Text, TypeDecorator, func, select, type_coerce

from app.store.db.tables import problems

# A brief may hold thousands of kept sheets, and a job is read several times a second. So only its
# opening is fetched: 200 characters, each of up to six as JSON, and their key.
_OPENING = 1300
UP_TO_THE_END = r'^\{"name":"([^"\\]|\\.)*'


class _NameInOpening(TypeDecorator[str]):
    impl = Text
    cache_ok = True

    def process_result_value(self, value: str | None, dialect: Dialect) -> str | None:
        found = re.match(UP_TO_THE_END, value or "")
        return str(json.loads(found[0] + '"}')["name"]) if found else None


def opening(job_id: ColumnElement[str]) -> ColumnElement[str]:
    query = select(func.substr(problems.c.brief, 1, _OPENING)).where(problems.c.job_id == job_id)
    return query.correlate_except(problems).scalar_subquery()


def name_of(job_id: ColumnElement[str]) -> ColumnElement[str]:
    """The column `name`, for a query that has a job's id."""
    return type_coerce(opening(job_id), _NameInOpening()).label("name")
