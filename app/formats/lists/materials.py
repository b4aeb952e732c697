"""The materials of a list, from the names and thicknesses in its rows."""

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Sequence

from app.domain.units import show
from app.formats.lists.reading import (
    LONGEST_NAME,
    ListedMaterial,
    Options,
    Reading,
    Unreadable,
    quoted,
)

Board = tuple[str | None, float | None]  # a row's material and thickness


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
    usual = _usual_spellings(boards, reading)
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
            reading.materials.append(ListedMaterial(code=code, name=name, thickness=thickness))
    if any(len(found) > 1 for found in thicknesses.values()):
        reading.notes.append("Each thickness is a material of its own.")
    return [codes[usual.get(written), thickness] for written, thickness in boards]


def _usual_spellings(boards: Sequence[Board], reading: Reading) -> dict[str | None, str]:
    """As a material of its own, one row's "OAK" would get a sheet of its own beside "Oak"."""
    commonest: dict[str, str] = {}
    usual: dict[str | None, str] = {}
    for name, _ in Counter(name for name, _ in boards if name).most_common():
        usual[name] = commonest.setdefault(_key(name), name)
        if usual[name] != name:
            reading.notes.append(f"The material {quoted(name)} is taken as {quoted(usual[name])}.")
    return usual


def _key(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split()).rstrip(".")
