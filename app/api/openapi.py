"""Finishes FastAPI's OpenAPI document, so that client generators can use it."""

import json
from copy import deepcopy
from typing import Any

from app.api import errors, retries
from app.api.scopes import with_access
from app.domain.cutting.problem import Saw
from app.domain.inventory.material import RackRules
from app.planning.inventory.materials import kept_settings
from app.planning.jobs.build_problem import Options

Document = dict[str, Any]


def finished(document: Document) -> Document:
    document = with_access(retries.describe(deepcopy(document)))
    _file_errors_as_problems(document)
    _unwrap_optional_bodies(document)
    models = document["components"]["schemas"]
    _withhold_defaults(models)
    # Generators name classes by title, and `Saw-Input` has the same one as `Saw-Output`.
    for name, model in models.items():
        model["title"] = name.replace("-", "")
        for field in model.get("properties", {}).values():
            for each in field.get("anyOf", [field]):
                if "exclusiveMinimum" in each and each.get("minimum") == each["exclusiveMinimum"]:
                    del each["minimum"]  # left over from the wider type that the field narrows
    return document


def _file_errors_as_problems(document: Document) -> None:
    """FastAPI files a route's errors under the media type of its success."""
    for path in document["paths"].values():
        for operation in path.values():
            for status, response in operation["responses"].items():
                if int(status) >= 400:
                    (content,) = response["content"].values()
                    response["content"] = {errors.MEDIA_TYPE: content}


def _unwrap_optional_bodies(document: Document) -> None:
    """Told that a body may also be null, openapi-python-client cannot leave it out."""
    for path in document["paths"].values():
        for operation in path.values():
            for content in operation.get("requestBody", {}).get("content", {}).values():
                match content["schema"]:
                    case {"anyOf": [model, {"type": "null"}]}:
                        content["schema"] = model


def _withhold_defaults(models: Document) -> None:
    """Generated clients send every default. In these fields, that is not the same as silence."""
    job = models["JobRequest"]["properties"]
    saw = models["SawChange"] = deepcopy(models["Saw-Input"])
    saw["description"] = "Saw settings for one job. One that is left out stays the material's."
    job["saw"]["anyOf"][0] = {"$ref": "#/components/schemas/SawChange"}
    for field in saw["properties"].values():
        field.pop("default", None)
    withheld = {
        # An option is refused beside a problem, and in a revision it replaces the first job's.
        "JobRequest": Options.model_fields,
        # A material keeps these if they are left out, and a `cut_cost` turns `cut_cost_area` off.
        "Saw-Input": (*kept_settings(Saw), "cut_cost"),
        "RackRules": kept_settings(RackRules),
    }
    for model, names in withheld.items():
        for field in (models[model]["properties"][name] for name in names):
            if "default" in field:
                field["description"] += f" Default: `{json.dumps(field.pop('default'))}`."
    # The default of a whole saw would spell them all out again.
    for model in ("MaterialSettings", "NewMaterial", "TypedList"):
        del models[model]["properties"]["saw"]["default"]
