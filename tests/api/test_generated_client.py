"""A client that openapi-python-client generates from the running service's document."""

import io
import re
import secrets
import subprocess
import sys
from importlib import import_module
from pathlib import Path
from types import SimpleNamespace

import pytest
from pypdf import PdfReader

from tests.deployment import WAIT, small_order

PACKAGE = "generated_offcut"


@pytest.fixture(scope="module")
def generated(offcut, tmp_path_factory):
    folder = tmp_path_factory.mktemp("client")
    (folder / "openapi.json").write_bytes(offcut.http.get("/openapi.json").content)
    (folder / "config.json").write_text('{"post_hooks": []}')  # formatting it only takes time
    options = f"--path openapi.json --config config.json --meta none --output-path {PACKAGE}"
    command = [Path(sys.executable).with_name("openapi-python-client"), "generate"]
    run = subprocess.run([*command, *options.split()], cwd=folder, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout + run.stderr
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder)
        client = import_module(PACKAGE).Client(
            str(offcut.http.base_url),
            raise_on_unexpected_status=True,
            httpx_args={"trust_env": False},
        )

        def call(operation, *path, **arguments):
            module = import_module(f"{PACKAGE}.api.{operation}")
            reply = module.sync_detailed(*path, client=client, **arguments)
            assert reply.status_code < 300, reply.content
            return reply.parsed

        with client:
            yield SimpleNamespace(
                call=call,
                models=import_module(f"{PACKAGE}.models"),
                File=import_module(f"{PACKAGE}.types").File,
                warnings=run.stdout + run.stderr,
            )
    for name in [name for name in sys.modules if name.startswith(PACKAGE)]:
        del sys.modules[name]


def test_the_generator_skips_nothing_but_pasted_text(generated):
    causes = re.findall(r"^(?:WARNING|ERROR).*\n+(.*)", generated.warnings, re.MULTILINE)
    assert set(causes) <= {"Unsupported content type text/plain"}
    assert "Unable" not in generated.warnings


def test_an_order_is_planned_accepted_exported_and_completed(generated):
    call, models = generated.call, generated.models
    code = f"3/4 oak {secrets.token_hex(4)}"
    settings = models.MaterialSettings(
        saw=models.SawInput(kerf=4, trim=10), leftovers=models.RackRules(100, 100)
    )
    assert call("materials.put_material", code, body=settings).cut_cost_area > 0
    call("plates.create_plate", body=models.NewPlate(code, 1000, 500, quantity=3, cost=10))
    line = models.NewLine(code, 12 * 25.4, 400, name="Shelf", quantity=2)
    order = call("orders.create_order", body=models.NewOrder([line], reference=code))
    assert order.parts[0].length == 304.8

    request = models.JobRequest(orders=[order.id], time_limit=0.3, saw=models.SawChange(kerf=3))
    plan_id = call("jobs.submit_job", body=request, prefer=WAIT["Prefer"]).plan_id
    saw = call("plans.get_problem", plan_id).materials[code].saw
    assert (saw.kerf, saw.trim) == (3, 10)
    assert call("plans.get_plan", plan_id).objective == 10
    assert call("plans.accept_plan", plan_id).state == "accepted"

    formats = models.ExportPlanFormat
    files = {kind.value: call("plans.export_plan", plan_id, kind).payload for kind in formats}
    assert "Shelf" in PdfReader(files["labels"]).pages[0].extract_text()
    assert b"Shelf" in files["csv"].read() and files["xlsx"].read(2) == b"PK"

    done = call("plans.complete_plan", plan_id)
    assert done.state == "completed" and done.new_leftovers[0].state == "available"
    (listed,) = call("orders.list_orders", reference=code).items
    assert listed.state == "completed"


def test_a_problem_is_solved(generated):
    models = generated.models
    request = models.JobRequest(problem=models.ProblemInput.from_dict(small_order()))
    job = generated.call("jobs.submit_job", body=request, prefer=WAIT["Prefer"])
    assert models.JobRequest(revise=job.plan_id).to_dict().keys() <= {"revise", "accept"}
    assert generated.call("plans.get_plan", job.plan_id).objective == 20


def test_a_cut_list_is_uploaded(generated):
    file = generated.File(io.BytesIO(b"Name,Length,Width\nSide,720,560\n"))
    assert generated.call("imports.preview_order", body=file).parts[0].length == 720


def test_a_material_keeps_what_a_generated_put_does_not_mention(generated, shop):
    call, models = generated.call, generated.models
    saw = {"cut_through_defects": False, "min_waste": 20, "min_strip": 100, "max_strip": 900}
    rules = {"min_length": 100, "min_width": 100}
    shop.put(saw=saw, leftovers=rules | {"last_sheet_only": True})
    plain = shop.put(saw={"kerf": 3}, leftovers=rules)
    assert plain["saw"].items() >= saw.items() and plain["leftovers"]["last_sheet_only"]

    same = {"saw": models.SawInput(kerf=3), "leftovers": models.RackRules(100, 100)}
    same |= {"has_grain": True, "charge_share": 0.5}
    call("materials.put_material", shop.code, body=models.MaterialSettings(**same))
    bulk = models.NewMaterials([models.NewMaterial(shop.code, **same)])
    call("materials.put_materials", body=bulk)
    assert shop.get(f"materials/{shop.code}") == plain


def test_an_order_put_by_reference_is_the_same_with_and_without_defaults(generated, shop):
    reference = secrets.token_hex(4)
    plain = shop.call("PUT", f"orders/by-reference/{reference}", {"parts": [shop.sized(600)]}, 201)
    order = generated.models.NewOrder([generated.models.NewLine(shop.code, 600, 500)])
    assert generated.call("orders.put_order", reference, body=order).version == plain["version"]


def test_a_change_sends_only_what_it_is_given(generated):
    changes = [name for name in generated.models.__all__ if name.endswith("Change")]
    assert {"OrderChange", "PlateChange", "LeftoverChange", "SawChange"} <= set(changes)
    for name in changes:
        assert getattr(generated.models, name)().to_dict() == {}, name


def test_a_typed_list_gets_the_same_saw_as_without_the_client(generated, offcut):
    typed = {"parts": [{"length": 6, "width": 5}], "saw": {}}
    typed["stock"] = [{"id": "s", "length": 1000, "width": 500, "cost": 10}]
    plain = offcut.http.post("/v1/problems/preview", json=typed).json()["problem"]["saw"]
    body = generated.models.TypedList.from_dict(typed)
    body.saw = generated.models.SawInput()
    assert generated.call("jobs.preview_problem", body=body).problem.saw.to_dict() == plain
