"""The columns that say nothing about cutting, such as cabinet and notes, as a line's `fields`."""

from app.domain.inventory.records import MOST_FIELDS
from app.formats.lists.cells import Cells
from app.formats.lists.reading import LONGEST_NAME, Formula, quoted
from app.formats.lists.text.headers import KEEP
from app.formats.lists.text.words import TIMES

LONGEST_FIELD_NAME = 64
# Another column gives these, or they follow from the sizes.
_NOT_KEPT = ("ignore", "derived", "length", "width", "size", "thickness", "quantity")


class OwnFields:
    def __init__(self, cells: Cells, notes: dict[str, None]) -> None:
        self.cells, self.notes = cells, notes
        self.columns: dict[str, int] = {}
        asked = {fault.column for fault in cells.reading.faults}
        columns = zip(cells.reading.columns, cells.table.headers, strict=True)
        for column, header in sorted(columns, key=lambda pair: pair[1].field != KEEP):
            index = column.column - 1
            if column.field or header.field in _NOT_KEPT or column.column in asked:
                continue
            if header.field != KEEP:
                written = (row[index] for _, row in cells.rows if row[index])
                if all(not column.header and TIMES.fullmatch(cell) for cell in written):
                    continue
            if len(self.columns) == MOST_FIELDS:
                notes[f"A line has {MOST_FIELDS} fields at most, so later columns are left."] = None
                break
            name = " ".join(column.header.split())[:LONGEST_FIELD_NAME]
            if not name or name in self.columns:
                name = f"{name[: LONGEST_FIELD_NAME - 4] or 'Column'} {column.column}"
            self.columns[name] = index
            column.kept = True

    def of_row(self) -> dict[str, str]:
        fields = {}
        for name, index in self.columns.items():
            cell = self.cells.cells[index]
            if isinstance(cell, Formula):
                self.notes[f"Formulas under {quoted(name)} have no saved result to keep."] = None
            elif len(cell) > LONGEST_NAME:
                self.notes[f"Texts under {quoted(name)} are cut to {LONGEST_NAME} letters."] = None
                fields[name] = cell[: LONGEST_NAME - 1] + "…"
            elif cell:
                fields[name] = str(cell)
        return fields
