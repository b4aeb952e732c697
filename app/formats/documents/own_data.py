"""The caller's own data about a part, by the names that tables and label options share."""

import re
from collections.abc import Iterable, Iterator

from app.domain.errors import Fault, Refused
from app.domain.inventory.naming import order_name
from app.domain.planning.worksheet import OrderShare
from app.formats.documents.job import Job
from app.formats.documents.options import PLACEHOLDER, names_in_code, names_in_list

LONGEST_CODE = 200  # bytes; with more, a dot of the QR code is under a third of a millimetre
_MOST_SUGGESTED = 20
_CAPTIONS = {"line": "Line", "due": "Due"}  # the others speak for themselves


def of_order(order: OrderShare) -> dict[str, str]:
    values = {"customer": order.customer or "", "due": order.due.isoformat() if order.due else ""}
    values["order_name"] = order_name(order)
    return values | {f"order_fields.{name}": text for name, text in order.fields.items()}


def of_part(job: Job, part_id: str) -> dict[str, str]:
    part = job.parts[part_id]
    values = {"id": part.id, "name": part.name or part.id, "material": part.material or ""}
    if origin := job.facts.origins.get(part_id):
        values |= {"order": job.order_key(part_id), "line": str(origin.line)}
        values |= {"line_id": origin.line_id or ""}
        values |= {f"fields.{name}": text for name, text in origin.fields.items()}
        values |= of_order(job.orders[origin.order_id])
    return values


def own_names(rows: Iterable[dict[str, str]]) -> list[str]:
    """The names that the caller has chosen: the lines' first, each kind as it comes up."""
    names = dict.fromkeys(name for row in rows for name in row if "." in name)
    return sorted(names, key=lambda name: not name.startswith("fields."))


class LabelData:
    """What the options put on each part's label."""

    def __init__(self, job: Job) -> None:
        self._values = {part_id: of_part(job, part_id) for part_id in job.parts}
        self._template = job.options.label_code
        chosen = job.options.label_fields
        self.chosen = None if chosen is None else names_in_list(chosen)
        if faults := list(self._unknown_names()):
            raise Refused(faults)

    def shown(self, part_id: str) -> list[str]:
        values, names = self._values[part_id], self.chosen
        if names is None:
            key = [] if values.get("line_id") == values["name"] else ["line_id"]
            names = ["customer", "due", *key, *own_names([values])]
        # Every label names its order, and its key may be an id.
        names = [name for name in names if name not in ("order", "order_name")]
        return [_captioned(name, values[name]) for name in names if values.get(name)]

    def code(self, part_id: str) -> str:
        """A part that lacks a value gets its id: half a code could be another part's."""
        values, template = self._values[part_id], self._template
        if template is None or not all(map(values.get, names_in_code(template))):
            return part_id
        if "{" not in template:
            template = f"{{{template}}}"
        text = re.sub(PLACEHOLDER, lambda found: values[found[1]], template)
        if (size := len(text.encode())) > LONGEST_CODE:
            cause = (
                f'The code of "{values["name"]}" would have {size:,} bytes, and a label holds '
                f"{LONGEST_CODE}. Put less into it."
            )
            raise Refused([Fault(("label_code",), cause)])
        return text

    def _unknown_names(self) -> Iterator[Fault]:
        known = own_names(self._values.values())
        asked = {
            "label_fields": self.chosen or [],
            "label_code": names_in_code(self._template) if self._template else [],
        }
        for option, names in asked.items():
            for name in names:
                if "." in name and name not in known:
                    there = ", ".join(known[:_MOST_SUGGESTED]) or "no fields"
                    yield Fault((option,), f'No part of this plan has "{name}". They have {there}.')


def _captioned(name: str, text: str) -> str:
    if "." in name:
        return f"{name.partition('.')[2]}: {text}"
    return f"{_CAPTIONS[name]} {text}" if name in _CAPTIONS else text
