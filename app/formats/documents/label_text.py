"""Fits the lines of a label into the height that is left for them."""

from dataclasses import dataclass

from app.formats.abridging import Names
from app.formats.documents.canvas import width_of, wrap, wrap_within
from app.formats.lettering import one_line

PITCH = 9.5  # of the lines of text, while there is room
LEAST_PITCH = 7  # lines come closer only if there are more entries than that allows
TYPE_SHARE = 0.84  # of the pitch


@dataclass(frozen=True)
class Entries:
    own: list[str]  # each starts a line
    data: list[str]  # the caller's own, several to a line
    vital: int  # so many lines of data are shown even if the type has to shrink

    def least_height(self, across: float) -> float:
        """At which nothing that has to be shown is shortened."""
        size = LEAST_PITCH * TYPE_SHARE
        texts = self._texts(across, size)[: len(self.own) + self.vital]
        return LEAST_PITCH * sum(len(wrap(text, across, size)) for text in texts)

    def lines(self, across: float, down: float, names: Names) -> tuple[list[str], float]:
        """With their pitch: the widest at which all is shown, else the closest."""
        required = len(self.own) + self.vital
        most = max(1, required, int(down / LEAST_PITCH))
        for rows in range(max(1, int(down / PITCH)), most + 1):
            pitch = min(PITCH, down / rows)
            size = pitch * TYPE_SHARE
            texts = self._texts(across, size)
            wrapped = [wrap(text, across, size) for text in texts]
            if sum(map(len, wrapped)) <= rows:
                return [line for each in wrapped for line in each], pitch
        wanted = list(map(len, wrapped))
        shares = _shared(most, wanted[:required])
        shares += _shared(most - sum(shares), wanted[required:])
        return [
            line
            for text, share in zip(texts, shares, strict=True)
            if share
            for line in wrap_within(text, share, across, size, names=names)
        ], pitch

    def _texts(self, room: float, size: float) -> list[str]:
        packed: list[str] = []
        for item in self.data:
            if packed and width_of(joined := one_line(f"{packed[-1]} · {item}"), size) <= room:
                packed[-1] = joined
            else:
                packed.append(item)
        return [*self.own, *packed]


def _shared(rows: int, wanted: list[int]) -> list[int]:
    """One line to each in turn, as long as there are any."""
    turns = sorted((line, at) for at, lines in enumerate(wanted) for line in range(lines))[:rows]
    return [sum(taker == at for _, taker in turns) for at in range(len(wanted))]
