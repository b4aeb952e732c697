"""Users' text in a PTX file: ASCII on one line, and codes that stay apart in the receiver."""

from collections import Counter

from anyascii import anyascii

from app.formats.lettering import one_line
from app.formats.ptx.records import LONGEST_CODE, LONGEST_TEXT

_FORMULA = tuple("=+-@")


def field(text: str | None, longest: int = LONGEST_TEXT) -> str:
    # The format quotes a comma, but does not say how a quotation mark is written.
    plain = one_line(anyascii(one_line(text or ""))).replace('"', "''")
    if plain.startswith(_FORMULA):  # the file is CSV, and is also opened in spreadsheets
        plain = f"'{plain}"
    return plain[:longest].rstrip()


def text_of(cell: str) -> str:
    """A field without the apostrophe that kept it from being a formula."""
    return cell[1:] if cell[:1] == "'" and cell[1:].startswith(_FORMULA) else cell


def as_code(text: str) -> str:
    """As a receiver stores a material's code."""
    return field(text, LONGEST_CODE).upper().replace(" ", "_")


class Codes:
    """Hands out the codes of one type of record. One that is taken gets a number."""

    def __init__(self) -> None:
        self._taken: set[str] = set()
        self._repeats: Counter[str] = Counter()

    def new(self, text: str, spaces: bool = True) -> str:
        wished = (field(text, LONGEST_CODE).upper() if spaces else as_code(text)) or "X"
        code = wished
        while code.replace(" ", "_") in self._taken:
            self._repeats[wished] += 1
            ending = f"~{self._repeats[wished] + 1}"
            code = wished[: LONGEST_CODE - len(ending)] + ending
        self._taken.add(code.replace(" ", "_"))
        return code
