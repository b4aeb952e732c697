"""The materials of a list, from the names and thicknesses in its rows."""

import re
import unicodedata
from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Sequence

from app.domain.units import MILLIMETRES, show
from app.formats.lists.columns.contents import names_a_board
from app.formats.lists.columns.layout import Table
from app.formats.lists.reading import (
    LONGEST_NAME,
    ListedMaterial,
    Options,
    Reading,
    Row,
    Unreadable,
    quoted,
)

Board = tuple[str | None, float | None]  # a row's material and thickness
# Thicknesses within both of these differ by a CAD program's rounding. Sheet metal steps by more.
ROUNDING_MM, ROUNDING_SHARE = 0.06, 0.01
MOST_NOTES = 10
_THICKNESS = re.compile(r"(?<![\d.,])\d\d?(?:[.,]\d)? ?(?:mm|мм)\b|\b\d/\d\b")


def renames(options: Options) -> dict[str, str]:
    renamed = {}
    for entry in options.rename:
        old, _, new = (text.strip() for text in entry.rpartition("="))
        if not old or not 0 < len(new) <= LONGEST_NAME or "\x00" in new:
            raise Unreadable(f"Write {quoted(entry)} as NAME=CODE.", "rename")
        renamed[_key(old)] = new
    return renamed


def material_codes(
    boards: Sequence[Board], renamed: dict[str, str], reading: Reading
) -> list[str | None]:
    """The code of each row. One name in two thicknesses is two materials: they share no sheet."""
    usual, others = _usual_spellings(boards), defaultdict[str | None, list[str]](list)
    for written, chosen in usual.items():
        if written and written != chosen:
            others[chosen].append(written)
            reading.notes.append(_taken_as(written, chosen))
    boards = _usual_thicknesses(boards, usual, reading)
    thicknesses: defaultdict[str | None, set[float | None]] = defaultdict(set)
    for written, thickness in set(boards):
        thicknesses[usual.get(written)].add(thickness)
    codes: dict[Board, str | None] = {}
    for name, thickness in dict.fromkeys((usual.get(written), size) for written, size in boards):
        code = name
        if thickness and len(thicknesses[name]) > 1:
            suffix = f"{show(thickness)} {reading.unit}"
            code = f"{name[: LONGEST_NAME - 20]} {suffix}" if name else suffix
        codes[name, thickness] = code = code and renamed.get(_key(code), code)
        if code:
            entry = ListedMaterial(code=code, name=name, thickness=thickness)
            entry.other_spellings = others.get(name, [])
            reading.materials.append(entry)
    if None in codes.values() and any(codes.values()):
        reading.notes.append("Some rows name no material. They share no sheet with those that do.")
    if any(len(found) > 1 for found in thicknesses.values()):
        reading.notes.append("Each thickness is a material of its own.")
    return [codes[usual.get(written), thickness] for written, thickness in boards]


def note_code(entry: ListedMaterial, code: str, reading: Reading) -> None:
    """Say that it is the material with this code, in place of the notes on its spellings."""
    if entry.code == code:
        return
    names = [entry.code]
    if (
        entry.code == entry.name
    ):  # else it is renamed or one of several thicknesses: they still hold
        outdated = {_taken_as(written, entry.code) for written in entry.other_spellings}
        reading.notes[:] = [note for note in reading.notes if note not in outdated]
        names += [written for written in entry.other_spellings if written != code]
    listed = " and ".join(f'"{name}"' for name in names)
    reading.notes.append(f'{listed} {"are" if names[1:] else "is"} taken as the material "{code}".')


def _taken_as(written: str, usual: str) -> str:
    return f"The material {quoted(written)} is taken as {quoted(usual)}."


def _usual_spellings(boards: Sequence[Board]) -> dict[str | None, str]:
    """As a material of its own, one row's "OAK" would get a sheet of its own beside "Oak"."""
    commonest: dict[str, str] = {}
    usual: dict[str | None, str] = {}
    for name, _ in Counter(name for name, _ in boards if name).most_common():
        usual[name] = commonest.setdefault(_key(name), name)
    return usual


def _usual_thicknesses(
    boards: Sequence[Board], usual: dict[str | None, str], reading: Reading
) -> list[Board]:
    """0.749 in beside 0.75 in is the same board: the commoner, or else the rounder, stands."""
    counts = Counter((usual.get(name), size or 0) for name, size in boards)
    step = ROUNDING_MM / float(MILLIMETRES[reading.unit])
    kept: defaultdict[str | None, list[float]] = defaultdict(list)
    taken: dict[Board, float] = {}
    for name, size in sorted(counts, key=lambda board: (-counts[board], len(show(board[1])))):
        sizes = kept[name]
        at = bisect(sizes, size)
        reach = min(step, size * ROUNDING_SHARE)
        if near := [each for each in sizes[max(at - 1, 0) : at + 1] if abs(each - size) <= reach]:
            taken[name, size] = near[0]
        else:
            sizes.insert(at, size)
    for (_, written), other in list(taken.items())[:MOST_NOTES]:
        reading.notes.append(f"The thickness {show(written or 0)} is taken as {show(other)}.")
    return [(name, taken.get((usual.get(name), size), size)) for name, size in boards]


def by_titles(table: Table, rows: list[Row], reading: Reading) -> dict[int, str]:
    """The material of each row, in a list that has a title for each board and no such column."""
    alone = {
        number: filled[0]
        for number, cells in enumerate(table.grid.rows, 1)
        if len(filled := list(filter(None, cells))) == 1
    }
    items = {number for number, _ in rows}
    titles = {
        number: title.rpartition(":")[2].strip()[:LONGEST_NAME] or title[:LONGEST_NAME]
        for number, title in alone.items()
        if number not in items and (names_a_board(title) or _THICKNESS.search(title[:200]))
    }
    materials, title = {}, None
    for number in sorted(items | titles.keys()):
        title = titles.get(number, title)
        if title and number in items:
            materials[number] = title
    if len({materials.get(number) for number in items}) < 2:
        return {}
    reading.notes.append("The titles between the rows are taken as their materials.")
    return materials


def note_boards_in_names(table: Table, rows: list[Row], reading: Reading) -> None:
    """ "Side 18 mm" and "Back 6 mm" share a sheet, unless a column tells them apart."""
    if "name" not in table.places or "thickness" in table.places:
        return
    keys = [table.places[field] for field in ("material", "decor") if field in table.places]
    first: dict[tuple[str, ...], tuple[str, str]] = {}
    for _, cells in rows:
        name = cells[table.places["name"]][:200]
        if found := _THICKNESS.search(name):
            size = found[0].replace(" ", "")
            other_size, other = first.setdefault(tuple(cells[key] for key in keys), (size, name))
            if size != other_size:
                reading.notes.append(
                    f"{quoted(other)} and {quoted(name)} may share a sheet: a thickness is not "
                    "read from a part's name. If they differ, give it a column."
                )
                return


def _key(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split()).rstrip(".")
