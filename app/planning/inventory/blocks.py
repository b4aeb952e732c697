"""Whether the blocks of an order's matches fit the stock that the shop keeps."""

from collections.abc import Iterator, Mapping, Sequence

from sqlalchemy import Connection

from app.domain.cutting.fit import Rack
from app.domain.cutting.matches import Block
from app.domain.cutting.problem import MaterialRules, Part, Problem, Stock
from app.domain.errors import Fault
from app.domain.inventory.material import Material, effective_saw
from app.domain.inventory.order import NewLine, NewMatch, milling_of, sawn_size
from app.planning.inventory.available import Available


class BlockCheck:
    """Reads each material's stock once, however many orders a request holds."""

    def __init__(self, connection: Connection, materials: Mapping[str, Material]) -> None:
        self._connection = connection
        self._materials = materials
        rules = {
            code: MaterialRules(saw=effective_saw(material)) for code, material in materials.items()
        }
        self._saws = Problem.model_construct(parts=[], stock=[], materials=rules)
        self._racks: dict[str, Rack | None] = {}

    def faults(self, lines: Sequence[NewLine], matches: Sequence[NewMatch]) -> Iterator[Fault]:
        """For matches that have no other fault."""
        parts = {line.id: self._part(line.id, line) for line in lines if matches and line.id}
        for index, match in enumerate(matches):
            block = Block(self._saws, match, parts)
            rack = self._rack(block.material or "")
            if rack and rack.sheet_for(block.as_part, block) is None:
                yield Fault(("matches", index), rack.why_not_block(block.as_part, block))

    def _part(self, line_id: str, line: NewLine) -> Part:
        material = self._materials[line.material]
        length, width = sawn_size(line, milling_of(line, material.oversize, material.premill))
        return Part(id=line_id, length=length, width=width, material=line.material)

    def _rack(self, code: str) -> Rack | None:
        if code not in self._racks:
            stock = self._stock(code)
            self._racks[code] = Rack(self._saws, code, stock) if stock else None
        return self._racks[code]

    def _stock(self, code: str) -> list[Stock]:
        """A plate that has run out counts, as more can be had. With none, any size may come."""
        free = Available(self._connection, self._materials[code])
        stock = free.stock(self._saws.saw_for(code))
        has_plates = len(stock) > len(free.pieces)
        return [sheet.model_copy(update={"defects": []}) for sheet in stock if has_plates]
