"""What spoiled parts cost. One of a matched block takes the whole block with it."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from app.domain.errors import Fault
from app.domain.planning.worksheet import SpoiledPart
from app.planning.plans.contents import Count, PlanContents


class Spoilage:
    """A report's spoiled parts, against what was cut."""

    def __init__(self, contents: PlanContents, cut: Count, spoiled: Sequence[SpoiledPart]) -> None:
        self._work, self._cut, self._spoiled = contents, cut, spoiled
        self._in_blocks: defaultdict[str, Counter[str]] = defaultdict(Counter)  # by part, by match
        for match in contents.matches:
            for part_id in match.part_ids:
                self._in_blocks[part_id][match.match_id] += cut.blocks[match.match_id]
        self._reported: defaultdict[str, Counter[str | None]] = defaultdict(Counter)  # likewise
        for part in spoiled:
            self._reported[part.part_id][part.match_id] += part.quantity

    def faults(self) -> Iterator[Fault]:
        known = {part.part_id for part in self._work.parts}
        totals = {key: reported.total() for key, reported in self._reported.items()}
        for index, part in enumerate(self._spoiled):
            key, match, path = part.part_id, part.match_id, ("spoiled_parts", index)
            if key not in known:
                yield Fault((*path, "part_id"), f'This plan has no part "{key}".')
            elif match is not None and match not in self._in_blocks[key]:
                cause = f'This plan has no match "{match}" with that part. See its worksheet.'
                yield Fault((*path, "match_id"), cause)
            elif match and self._reported[key][match] > (cut := self._in_blocks[key][match]):
                cause = (
                    f"{self._reported[key][match]} are spoiled, but only {cut} cut in that match."
                )
                yield Fault((*path, "quantity"), cause)
            elif totals[key] > (cut := self._cut.parts[key]):
                yield Fault((*path, "quantity"), f"{totals[key]} are spoiled, but only {cut} cut.")

    def lost(self) -> Count:
        """For a report without faults."""
        lost = Count()
        for key, reported in self._reported.items():
            in_blocks = self._in_blocks[key]
            lost.parts[key] = min(reported[None], self._cut.parts[key] - in_blocks.total())
            unassigned = reported[None] - lost.parts[key]
            for match_id, cut in in_blocks.items():
                taken = min(unassigned, cut - reported[match_id])
                unassigned -= taken
                # Two may be of one block, but to assume so could leave a front without its match.
                lost.blocks[match_id] += reported[match_id] + taken
        lost.blocks &= self._cut.blocks
        for match in self._work.matches:
            for key in match.part_ids:
                lost.parts[key] += lost.blocks[match.match_id]
        return lost
