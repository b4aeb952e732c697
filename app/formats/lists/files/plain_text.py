"""Lists without a separator: columns aligned with spaces, and lines as people type them."""

import re

from app.formats.lists.text.headers import has_sizes, read_headers

TITLES = ["Name", "Quantity", "Size", ""]  # of typed lines; the last is a number of unknown meaning
LONGEST_LINE = 300
_CELL = re.compile(r"\S+(?: \S+)*")
_WORD = re.compile(r"\S+(?: [(\[]\S+)?")
_SIZE = (
    r"(?:\d+[ -]\d+/\d+|\d+/\d+|\d+(?:[.,]\d+)*(?: ?[¼-¾⅛-⅞])?)"
    r"(?: ?(?:mm|cm|мм|см|in\b|inch(?:es)?|m\b|[\"″”]))?"
)
_TIMES = r" ?(?:[x×х*]|by) ?"
_SIZES = re.compile(rf"(?<![\d.,/])({_SIZE}){_TIMES}({_SIZE})(?:{_TIMES}({_SIZE}))?", re.I)
_PIECES = r"pcs?|pieces?|off|ea|stk|stück|st|szt|шт|uds?|pz|ks"
_COUNT_FIRST = re.compile(
    r"(?<![\w.,/])(\d{1,4})[x×х] (?!\d+ [x×х])|^(\d{1,4}) ?[x×х] (?=\D)", re.I
)
_COUNT = re.compile(
    rf"(?<![\w.,/])(?:(\d+) ?(?:@|à|(?:{_PIECES})\b\.?(?: (?:@|à|at|of)\B)?|(?:at|of|[x×])(?!\w))"
    r"|(?:qty|quantity|[x×])[ :.=]*(\d+)(?![\w.,/]))|\((\d+)\)",
    re.I,
)
_FIGURES = re.compile(r"(\D*)(\d[\d.,]*(?: +\d[\d.,]*)+)")
_BULLET = re.compile(r"^\s*(?:[-*•–]|\d+[.)])\s+")
_LOOSE_NUMBER = re.compile(r"(?<![\w.,/])\d+(?![\w.,/])")


def aligned(lines: list[str], within: int) -> list[list[str]] | None:
    """The cells, if one of the first lines has headers that spaces set apart."""
    for cell in (_CELL, _WORD):
        for at, line in enumerate(lines[:within]):
            heads = list(cell.finditer(line)) if len(line) <= LONGEST_LINE else []
            if not has_sizes(read_headers([head[0] for head in heads])):
                continue
            below = [list(cell.finditer(line)) for line in lines[at + 1 :]]
            counts = {len(found) for found in below if found}
            # Between single spaces, a name of two words would shift the sizes.
            if max(counts, default=0) < 2 or (cell is _WORD and counts != {len(heads)}):
                break
            above = [[line.strip()] for line in lines[:at]]
            return above + [_under(heads, found) for found in (heads, *below)]
    return None


def typed(lines: list[str]) -> list[list[str]] | None:
    """Rows under TITLES, if most lines with a figure are like "Shelf: 3 @ 564 x 540"."""
    rows = [_typed(line.strip()) for line in lines]
    sized = sum(len(row) > 1 for row in rows)
    if 2 * sized <= sum(bool(re.search(r"\d", line)) for line in lines):
        return None
    # A line with figures but no size is a fault, and not a title.
    return [
        ["", "", row[0], ""] if len(row) == 1 and len(re.findall(r"\d{2,}", row[0])) > 1 else row
        for row in rows
    ]


def spaced(lines: list[str]) -> list[list[str]] | None:
    """Rows without headers, if every line is a name and the same number of figures."""
    found = [_FIGURES.fullmatch(line.strip()[:LONGEST_LINE]) for line in lines]
    rows = [[each[1].strip(), *each[2].split()] if each else [] for each in found]
    widths = {len(row) for row, line in zip(rows, lines, strict=True) if line.strip()}
    return rows if len(widths) == 1 and widths != {0} else None


def _under(heads: list[re.Match[str]], cells: list[re.Match[str]]) -> list[str]:
    """Where cells are missing, each goes under the header that is nearest."""
    if len(cells) >= len(heads) or len(cells) < 2:
        return [cell[0] for cell in cells]
    row = [""] * len(heads)
    for cell in cells:
        gaps = [max(head.start() - cell.end(), cell.start() - head.end()) for head in heads]
        index = gaps.index(min(gaps))
        row[index] = f"{row[index]} {cell[0]}".strip()
    return row


def _typed(line: str) -> list[str]:
    if len(line) > LONGEST_LINE:
        return [line]
    rest, count = _BULLET.sub("", line), ""
    if (first := _COUNT_FIRST.search(rest)) and _SIZES.search(rest, first.end()):
        rest, count = rest[: first.start()] + rest[first.end() :], first[1] or first[2]
    if not (sizes := _SIZES.search(rest)):
        return [line]
    sides = list(filter(None, sizes.groups()))
    rest = f"{rest[: sizes.start()]} ; {rest[sizes.end() :]}"
    if _SIZES.search(rest):
        return [line]
    if not count and (found := _COUNT.search(rest)):
        rest, count = rest[: found.start()] + rest[found.end() :], found[found.lastindex or 0]
    unknown = ""
    if not count and len(sides) == 3:
        # The 2 of "2 x 720 x 560" may count the parts, or be their thickness.
        whole = [side for side in (sides[0], sides[2]) if side.isdecimal() and len(side) < 3]
        if whole:
            sides.remove(unknown := min(whole, key=int))
    if not count and not unknown and (loose := _LOOSE_NUMBER.search(rest)):
        rest = rest[: loose.start()] + rest[loose.end() :]
        count, unknown = (loose[0], "") if loose.start() == 0 else ("", loose[0])
    name = " ".join(re.sub(r"\(\s*\)|[;:=@]|(?<!\w)[-–—]|,(?!\d)", " ", rest).split())
    return [name, count, " x ".join(sides), unknown]
