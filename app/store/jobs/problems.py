"""The Problems of jobs and plans. A job shares its row with the plan that solves it as it is."""

from dataclasses import dataclass

from sqlalchemy import Connection, delete, insert, select, update

from app.domain.planning.worksheet import InventorySnapshot
from app.store.db.ids import new_id
from app.store.db.tables import problem_orders, problems


@dataclass(frozen=True)
class ProblemText:
    document: str
    snapshot: InventorySnapshot | None = None  # None: the inventory has no part in it
    options: str | None = None

    @property
    def row(self) -> dict[str, str | None]:
        snapshot = self.snapshot.model_dump_json() if self.snapshot else None
        return {"document": self.document, "snapshot": snapshot, "options": self.options}


def add(connection: Connection, problem: ProblemText) -> str:
    problem_id = new_id("problem")
    connection.execute(insert(problems).values(id=problem_id, **problem.row))
    _link_orders(connection, problem_id, problem)
    return problem_id


def replace(connection: Connection, problem_id: str, problem: ProblemText) -> None:
    """For a job that has revised itself, in the transaction that stores its plan."""
    connection.execute(update(problems).where(problems.c.id == problem_id).values(problem.row))
    connection.execute(delete(problem_orders).where(problem_orders.c.problem_id == problem_id))
    _link_orders(connection, problem_id, problem)


def document(connection: Connection, problem_id: str) -> str:
    return str(_column(connection, problem_id, "document"))


def snapshot(connection: Connection, problem_id: str) -> InventorySnapshot | None:
    text = _column(connection, problem_id, "snapshot")
    return None if text is None else InventorySnapshot.model_validate_json(text)


def options(connection: Connection, problem_id: str) -> str:
    return _column(connection, problem_id, "options") or "{}"


def _column(connection: Connection, problem_id: str, name: str) -> str | None:
    query = select(problems.c[name]).where(problems.c.id == problem_id)
    text: str | None = connection.execute(query).scalar_one()
    return text


def _link_orders(connection: Connection, problem_id: str, problem: ProblemText) -> None:
    if problem.snapshot:
        links = [{"problem_id": problem_id, "order_id": key} for key in problem.snapshot.revisions]
        connection.execute(insert(problem_orders), links)
