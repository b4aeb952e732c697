"""Whether the blocks of an order's matches fit the stock that the shop keeps."""

from collections.abc import Iterator, Mapping, Sequence

from sqlalchemy import Connection

from app.domain.cutting.fit import Rack
from app.domain.cutting.matches import Block
from app.domain.cutting.problem import MaterialRules, Part, Problem, Stock
from app.domain.errors import Fault
from app.domain.inventory.material import Material
from app.domain.inventory.order import NewLine, NewMatch, milling_of, sawn_size
from app.store.inventory import leftovers, plates


class BlockCheck:
    """Reads each material's stock once, however many orders a request holds."""

    def __init__(self, connection: Connection, materials: Mapping[str, Material]) -> None:
        self._connection = connection
        self._materials = materials
        rules = {code: MaterialRules(saw=material.saw) for code, material in materials.items()}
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
        """Empty stacks count, as they can be refilled. With no plate at all, any size may come."""
        stock = [
            Stock(id=plate.name or code, length=plate.length, width=plate.width, material=code)
            for plate in plates.of_material(self._connection, code)
            if not plate.retired
        ]
        for piece in leftovers.available(self._connection, code) if stock else []:
            length, width = piece.along_grain
            stock.append(Stock(id=piece.code, length=length, width=width, trim=0, material=code))
        return stock
