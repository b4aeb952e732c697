"""A panel saw on paper: loads a PTX file, makes its cuts, and tells what comes off where.

It reads fields by their place, and uses nothing of the code that writes them.
"""

import csv
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple


class Freed(NamedTuple):
    """From the board's corner; x runs along its length."""

    index: str  # a part's, or X and an offcut's
    x: Decimal
    y: Decimal
    length: Decimal
    width: Decimal


@dataclass
class _Piece:
    corner: list[Decimal]
    size: list[Decimal]
    used: Decimal | None = None  # how far the blade has come across it
    is_spent: bool = False  # a piece without a pass of its own has taken the rest


@dataclass
class Sawn:
    board: list[str]
    sheets: int
    cycles: int
    freed: list[Freed] = field(default_factory=list)


class Saw:
    """Fails on a file that cannot be cut, or whose totals are not what its cuts give."""

    def __init__(self, content):
        lines = content.decode("ascii").split("\r\n")
        assert lines.pop() == "" and all(line.isprintable() for line in lines)
        self.records = defaultdict(list)
        for kind, *fields in csv.reader(lines):
            self.records[kind].append(fields)
        self.parts, self.labels, self.boards, self.materials, self.offcuts, patterns = map(
            self._indexed, ("PARTS_REQ", "PARTS_INF", "BOARDS", "MATERIALS", "OFFCUTS", "PATTERNS")
        )
        self.patterns = [self._cut(index, *fields) for index, fields in patterns.items()]
        self._check_totals()

    def _indexed(self, kind):
        """The fields after the job's and the record's own index."""
        found = {index: fields for _, index, *fields in self.records[kind]}
        assert list(found) == [str(at + 1) for at in range(len(self.records[kind]))]
        return found

    def _cut(self, pattern, board_index, is_turned, sheets, cycles, book):
        board = self.boards[board_index]
        material = self.materials[board[1]]
        kerf, trims = Decimal(material[4]), {1: Decimal(material[6]), 2: Decimal(material[8])}
        sawn = Sawn(board, int(sheets), int(cycles))
        assert (sawn.cycles - 1) * int(book) < sawn.sheets <= sawn.cycles * int(book)
        assert int(book) <= int(material[3])

        rows = [row[2:] for row in self.records["CUTS"] if row[1] == pattern]
        assert [row[0] for row in rows] == [str(at + 1) for at in range(len(rows))]
        in_hand = [_Piece([Decimal(0)] * 2, [Decimal(board[2]), Decimal(board[3])])]
        is_ordered, turn = any(row[1] != "0" for row in rows), 1
        for _, sequence, function, dimension, repeats, frees, count, *_ in rows:
            if function == "0":
                continue
            assert int(sequence) == (turn if is_ordered else 0)
            turn += int(repeats)
            phase, is_waste, copies = int(function) % 90, int(function) > 90, max(1, int(repeats))
            assert phase <= min(len(in_hand), int(material[13]))
            del in_hand[phase:]
            parent, axis = in_hand[-1], (phase + int(is_turned)) % 2
            assert not parent.is_spent
            parent.is_spent = repeats == "0" and parent.used is not None
            assert not (is_waste and parent.used is not None and repeats != "0")
            if parent.used is None:
                parent.used = Decimal(0) if is_waste else trims.get(phase, Decimal(0))
            for _ in range(copies):
                piece = _Piece(list(parent.corner), list(parent.size))
                piece.corner[axis] += parent.used
                piece.size[axis] = Decimal(dimension)
                assert 0 <= piece.size[axis] <= parent.size[axis] - parent.used
                parent.used += piece.size[axis] + kerf
                if frees != "0":
                    sawn.freed.append(Freed(frees, *piece.corner, *piece.size))
            assert int(count) == (0 if frees == "0" else copies * sawn.sheets)
            if frees == "0" and not is_waste:
                assert copies == 1
                in_hand.append(piece)
        return sawn

    def _check_totals(self):
        made, used = Counter(), Counter()
        for sawn in self.patterns:
            used[sawn.board[0]] += sawn.sheets
            for piece in sawn.freed:
                made[piece.index] += sawn.sheets
                record = self.parts.get(piece.index) or self.offcuts[piece.index[1:]]
                size = (Decimal(record[2]), Decimal(record[3]))
                may_turn = piece.index in self.parts and record[7] == "0"
                assert piece[3:] in ([size, size[::-1]] if may_turn else [size])
                assert record[1] == sawn.board[1]  # the material
        stated = {index: int(part[8]) for index, part in self.parts.items()}
        stated |= {f"X{index}": int(offcut[4]) for index, offcut in self.offcuts.items()}
        assert made == stated
        assert used == {board[0]: int(board[5]) for board in self.boards.values()}
