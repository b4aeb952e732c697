import json
import re

import pytest

from tests.deployment import ROOT, WAIT


@pytest.fixture
def openapi(offcut):
    return offcut.http.get("/openapi.json").json()


def operations(openapi):
    return [operation for path in openapi["paths"].values() for operation in path.values()]


def test_the_manual_needs_no_other_host(offcut):
    page = offcut.http.get("/docs").text
    files = re.findall(r'(?:src|href)="([^"]+)"', page)
    assert files and "://" not in page
    assert all(offcut.http.get(file).status_code == 200 for file in files)


def test_every_field_parameter_and_route_is_described(openapi):
    things = {
        f"{name}.{field}": schema
        for name, model in openapi["components"]["schemas"].items()
        for field, schema in model.get("properties", {}).items()
    }
    for operation in operations(openapi):
        name = operation["operationId"]
        things[name] = operation
        things |= {f"{name}({p['name']})": p for p in operation.get("parameters", [])}
    assert [name for name, thing in things.items() if not thing.get("description")] == []


def test_errors_are_declared_as_problem_documents(openapi):
    media_types = {
        media_type
        for operation in operations(openapi)
        for status, response in operation["responses"].items()
        for media_type in response["content"]
        if int(status) >= 400
    }
    assert media_types == {"application/problem+json"}


def test_every_example_runs_as_it_stands(offcut, openapi):
    body = openapi["paths"]["/v1/jobs"]["post"]["requestBody"]["content"]["application/json"]
    requests = [example["value"] for example in body["examples"].values()]
    manual = (ROOT / "docs/integrator/api.md").read_text(encoding="utf-8")
    requests.append(json.loads(re.search(r"-d '(.*?)'", manual, re.DOTALL)[1]))
    for request in requests:
        job = offcut.http.post("/v1/jobs", json=request, headers=WAIT).json()
        assert job["status"] == "succeeded", job
        assert offcut.plan(job)["unplaced"] == []
