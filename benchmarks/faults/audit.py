"""What must hold after the fault run. Each check yields its complaints."""

from collections import Counter
from collections.abc import Iterator

from app.store.db.database import Database
from benchmarks.faults.shop import Shop
from benchmarks.service import Service

# A row shows only its last status, so the database itself notes every write that ends a job
# or changes the outcome of an ended one.
_WITNESS = """
CREATE TABLE endings (job_id text);
CREATE FUNCTION note_ending() RETURNS trigger LANGUAGE plpgsql AS
    'BEGIN INSERT INTO endings VALUES (NEW.id); RETURN NULL; END';
CREATE TRIGGER witness AFTER UPDATE OF status ON jobs FOR EACH ROW
    WHEN (NEW.status NOT IN ('queued', 'running') OR OLD.status NOT IN ('queued', 'running'))
    EXECUTE FUNCTION note_ending();
"""


def install_witness(database: Database) -> None:
    with database.write() as connection:
        connection.exec_driver_sql(_WITNESS)


def check_jobs(api: Service, shop: Shop, database: Database) -> Iterator[str]:
    with database.read() as connection:
        endings = Counter(connection.exec_driver_sql("SELECT job_id FROM endings").scalars())
    plans = Counter(plan["job_id"] for plan in api.items("/v1/plans"))
    jobs = {job["id"]: job for job in api.items("/v1/jobs")}
    yield from (f"{job_id} got a 202 and is gone." for job_id in set(shop.jobs) - set(jobs))
    yield from (f"{job_id} was made by a repeated call." for job_id in set(jobs) - set(shop.jobs))
    for job_id, job in jobs.items():
        due = job["batches"]["count"] if job["batches"] else 1
        if (job["status"], endings[job_id], plans[job_id]) != ("succeeded", 1, due):
            yield f"{job_id} ended {endings[job_id]} times, with {plans[job_id]} plans: {job}"


def check_ledger(api: Service, shop: Shop) -> Iterator[str]:
    """The movements add up to the stock, and to the plans that the client saw completed."""
    booked: Counter[tuple[str, str]] = Counter()
    for move in api.items("/v1/movements"):
        booked[move["stock_id"], "on hand"] += move["quantity"]
        booked[move["stock_id"], "reserved"] += move["reserved"]
        if move["kind"] == "consumption":
            booked[move["plan_id"], f"sheets of {move['stock_id']}"] -= move["quantity"]

    true: Counter[tuple[str, str]] = Counter()
    for plate in api.items("/v1/plates"):
        true[plate["id"], "on hand"] = plate["quantity"]
        true[plate["id"], "reserved"] = plate["reserved"]
    for piece in api.items("/v1/leftovers"):
        true[piece["id"], "on hand"] = 1
        true[piece["id"], "reserved"] = int(piece["state"] == "reserved")
    cuts: Counter[str] = Counter()
    for plan_id in shop.completed:
        for pattern in api.call("GET", f"/v1/plans/{plan_id}")["patterns"]:
            true[plan_id, f"sheets of {pattern['stock_id']}"] += pattern["count"]
            cuts[pattern["stock_id"]] += pattern["count"]

    for key in booked.keys() | true.keys():
        if booked[key] != true[key]:
            yield f"{key[0]}, {key[1]}: the ledger says {booked[key]}, not {true[key]}."
        if key[1] == "reserved" and true[key]:
            yield f"{key[0]} is still reserved."
    for stock_id, times in cuts.items():
        if stock_id.startswith("leftover") and times > 1:
            yield f"{stock_id} was cut {times} times."
    closed = len(list(api.items("/v1/orders", state="completed")))
    if not closed == len(shop.orders) == len(shop.completed):
        yield f"{len(shop.completed)} plans completed {closed} of {len(shop.orders)} orders."
