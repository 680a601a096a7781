"""Telling a long file of junk from a record with bad rows. Each bad row takes far longer to weigh than a sound one."""

import copy
from collections import deque
from collections.abc import Sequence
from itertools import dropwhile, islice, takewhile

from rozkaz.rules.audit.source import Flaw, Row, Source
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import InputError, Problem, UnreadableError

_say = Catalog(__file__)

#: A file is junk once so many unreadable rows are most of their station's,
UNREADABLE_ROWS = 1_000
#: unless it ends within so many more.
ROWS_LEFT = 5_000
#: Other stations' rows may stand between them. Fewer than one in so many lines are never junk.
_SPREAD = 20


class JunkGauge:
    """For one station's rows of one source, so that it trips alike for any number of jobs."""

    def __init__(self, source: Source, has_station: bool) -> None:
        self.source, self.has_station = source, has_station
        self._last: deque[tuple[int, Flaw]] = deque(maxlen=UNREADABLE_ROWS)
        self._next = 0

    def note(self, position: int, flaws: Sequence[Flaw]) -> None:
        """Raises `InputError` for junk. A row with only a bad field is still a step, and does not count."""
        flaw = next((flaw for flaw in flaws if flaw.field in ("", "action")), None)
        if flaw is None:
            return
        self._last.append((position, flaw))
        first, cause = self._last[0]
        if len(self._last) < UNREADABLE_ROWS or position - first >= _SPREAD * UNREADABLE_ROWS or position < self._next:
            return
        if self._is_junk(first, position):
            refusal = Problem(self.source.place(position), _say("junk", count=UNREADABLE_ROWS), _say("correct-rows"))
            raise InputError([Problem(self.source.place(first), cause.message, cause.hint), refusal])
        # Each look reads the file from its start, so they grow rarer.
        self._next = 4 * position

    def _is_junk(self, first: int, last: int) -> bool:
        # A copy, since the source is in the middle of being read.
        rows = dropwhile(lambda row: row[0] < first, copy.copy(self.source).rows())
        stretch, bad = list(takewhile(lambda row: row[0] <= last, rows)), dict(self._last)
        if self.has_station:
            names = {row[1] for row in stretch if row[0] in bad}
            stretch = [row for row in stretch if row[1] in names]
        elif 2 * sum(self._is_timed(row) for row in stretch if row[0] in bad) > len(bad):
            # These are the steps of a station that the library lacks.
            return False
        return 2 * len(bad) > len(stretch) and next(islice(rows, ROWS_LEFT, None), None) is not None

    def _is_timed(self, row: Row) -> bool:
        try:
            return bool(row[1]) and self.source.when(row[2], row[3])[1] is not None
        except UnreadableError:
            return False
