import re

import pytest

from tests.compatibility.breaks import breaking_changes
from tests.compatibility.snapshot import promised

GONE = object()
SCHEMAS = "components schemas"
PLATE = f"{SCHEMAS} NewPlate properties"
JOB = f"{SCHEMAS} Job properties"
# Where the snapshot's words misled generated clients. The service answers as it did.
REWORDED = (
    # The document withholds these defaults, since sending one is not the same as leaving it out.
    r"POST /v1/jobs body\.(saw\.\w+|time_limit|use_leftovers|method|seed): has another default",
    r".* body\S*\.saw\.(cut_cost|cut_through_defects): has another default",
    r".* body\S*\.leftovers\.last_sheet_only: has another default",
    r"\w+ /v1/(materials|problems)/\S+ body\S*\.saw: has another default",
    r"GET /v1/(materials|plates) parameters\.query:retired: has another default",
    r"GET /v1/leftovers parameters\.query:state: has another default",
    r"POST /v1/plans/\{plan_id\}/complete body: has another type",  # null is still taken
)


def test_the_api_keeps_the_promises_of_the_snapshot(offcut):
    changes = breaking_changes(promised(), offcut.http.get("/openapi.json").json())
    assert [c for c in changes if not any(re.fullmatch(each, c) for each in REWORDED)] == []


def after_edit(place, value):
    document = inner = promised()
    *way, last = place.split()
    for key in way:
        inner = inner[key]
    if value is GONE:
        del inner[last]
    else:
        inner[last] = value(inner[last]) if callable(value) else value
    return breaking_changes(promised(), document)


def with_parameter(**fields):
    return lambda others: [*others, {"in": "query", "name": "site", "schema": {}} | fields]


@pytest.mark.parametrize(
    ("place", "value", "complaint"),
    [
        ("paths /v1/jobs post", GONE, "POST /v1/jobs: is gone"),
        ("paths /v1/jobs post responses 202", GONE, "no longer answers 202"),
        ("paths /v1/jobs post responses 202 headers", GONE, "lost the header Location"),
        ("paths /v1/jobs get parameters", [], "query:status: is gone"),
        ("paths /v1/jobs get parameters", with_parameter(required=True), "site: is now required"),
        (f"{JOB} plan_id", GONE, "plan_id: is gone"),
        (f"{JOB} id", {"anyOf": [{"type": "string"}, {"type": "null"}]}, "id: has another type"),
        (f"{SCHEMAS} Job required", [], "status: is now optional"),
        (f"{PLATE} cost", GONE, "cost: is gone"),
        (f"{PLATE} length maximum", 5, "length: has a stricter maximum"),
        (f"{SCHEMAS} NewPlate required", lambda names: [*names, "cost"], "cost: is now required"),
        (f"{SCHEMAS} NewMaterial properties unit enum", ["mm"], "stricter set of values"),
        (f"{SCHEMAS} NewMaterial properties unit default", "in", "has another default"),
        (f"{SCHEMAS} NewMaterial properties saw default kerf", 9, "saw: has another default"),
    ],
)
def test_a_breaking_change_is_named(place, value, complaint):
    assert complaint in "\n".join(after_edit(place, value))


@pytest.mark.parametrize(
    ("place", "value"),
    [
        ("paths /v1/saws", {"get": {"responses": {}}}),
        ("paths /v1/jobs get parameters", with_parameter()),
        ("paths /v1/jobs get responses 410", {}),
        (f"{JOB} colour", {"type": "string"}),
        (f"{JOB} id description", "Other words."),
        (f"{PLATE} colour", {"type": "string"}),
        (f"{PLATE} length", {"anyOf": [{"type": "number"}, {"type": "string"}]}),
        (f"{SCHEMAS} NewPlate required", []),
        (f"{SCHEMAS} NewMaterial properties saw default blades", 1),
        (f"{SCHEMAS} NewMaterial properties unit enum", lambda units: [*units, "ft"]),
    ],
)
def test_an_addition_breaks_nothing(place, value):
    assert after_edit(place, value) == []
