"""A record in a table: CSV or a worksheet. Its headings and cells are understood as a spreadsheet plan's are."""

import re
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from operator import itemgetter
from typing import Any, NamedTuple

from rozkaz.extractor.plans.moments import read_day
from rozkaz.extractor.plans.parts import Part
from rozkaz.extractor.plans.rows import Rows, field_named, measured
from rozkaz.extractor.records.bodies import Line
from rozkaz.extractor.records.columns import APART, column_of
from rozkaz.extractor.records.files import moment_of
from rozkaz.extractor.tables.delimited import is_whole_row, plain_cell
from rozkaz.extractor.tables.sheet import Sheet
from rozkaz.extractor.tables.words import is_ditto
from rozkaz.rules.audit.source import Carried, Damaged, Flaw, Row, Source, Written
from rozkaz.rules.files.documents import Document
from rozkaz.rules.rulebook.rulebook import Rulebook
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import InputError, Place, Problem, UnreadableError

_say = Catalog(__file__)

_DITTO = "\0"
_ERRORS = ("#", "=")
_ERROR_VALUE = re.compile(r"#[A-Z/0]+[!?]|#N/A")
#: With no step between them. The first is as many as a worksheet has, since all of them may be formatted.
MOST_EMPTY_ROWS, MOST_CAPTIONS = 2**20, 10_000


class _Gap(NamedTuple):
    """A run of rows that are no steps, and how many captions had been met at its start."""

    first: int
    last: int
    captions: int


@dataclass(frozen=True)
class Body:
    """The rows under a heading."""

    lines: Callable[[], Iterator[Line]]
    place: Callable[[int], Place]
    size: int
    share_read: Callable[[], float] = float


class Table(Source):
    moment = staticmethod(moment_of)

    def __init__(self, opening: Document, headings: list[str], body: Body) -> None:
        super().__init__(opening, body.size)
        self.body, self.headings = body, headings
        roles = [column_of(heading) if heading else "" for heading in headings]
        # A further cell, always blank, stands in for a column that the table lacks.
        at = {role: roles.index(role) if role in roles else len(roles) for role in (*APART[:4], "action")}
        self._action, self._apart = at.pop("action"), itemgetter(*at.values())
        others = [n for n, role in enumerate(roles) if n not in at.values() and role not in ("note", "id")]
        self._rest, self._rest_headings = itemgetter(*others, len(roles)), [headings[n] for n in others]

    def rows(self, unwanted: Collection[str] = ()) -> Iterator[Row]:
        self._date_above, self.captions = Carried(self.first_date), 0
        self._gap = _Gap(0, 0, 0)
        width, station = len(self.headings), ""
        no_action = ("", self.headings[self._action])
        above = blanks = [""] * (width + 1)
        for position, raw, flaw in self.body.lines():
            cells = [*map(_cleaned, raw), *blanks[len(raw) :]]
            if any(cells[width:]):
                flaw = flaw or Flaw("", _say("too-many-cells"), _say("quote-cell"))
            if _DITTO in cells:
                cells = [old if cell == _DITTO else cell for cell, old in zip(cells, above, strict=False)]
            cells[width] = ""
            named, date, time, train = self._apart(cells)
            if cells[self._action] in no_action and not flaw and self._is_no_step(cells, raw):
                self._pass_over(position)
                continue
            if train.startswith(_ERRORS) and not train[1:2].isdigit():
                flaw = flaw or Flaw("", _say("error-value", value=train[:40]))
            above, station = cells, named or station
            if date and date != self._date_above:
                self._date_above = Carried(date)
            if flaw:
                yield position, station, "", "", "", Damaged(flaw, cells[self._action])
            else:
                train = "" if train in "-–—" else train.removesuffix(".0")
                yield position, station, date or self._date_above, time, train, self._rest(cells)

    def _pass_over(self, position: int) -> None:
        """Refuses a table that goes on and on without a step."""
        first, last, captions = self._gap
        if position > last + 1:
            first, captions = position, self.captions
        self._gap = _Gap(first, position, captions)
        if position - first > MOST_EMPTY_ROWS or self.captions - captions > MOST_CAPTIONS:
            raise InputError(Problem(self.place(max(first, 1)), _say("no-more-steps"), _say("columns")))

    def _is_no_step(self, cells: list[str], raw: list[str]) -> bool:
        """An empty row, the heading again, or a caption. A date on its own goes for the rows below."""
        filled = [cell for cell in cells if cell]
        if len(filled) != 1:
            return not filled or filled == [heading for heading in self.headings if heading]
        with suppress(UnreadableError):
            self._date_above = Carried(read_day(filled[0].rpartition(":")[2].strip()))
            return True
        role = column_of(self.headings[cells.index(filled[0])])
        if any(map(is_whole_row, raw)) or (role != "id" and _ERROR_VALUE.fullmatch(filled[0])):
            return False
        if role in ("id", "note", "date", "time") and any(map(str.isalpha, filled[0])):
            self.captions += 1
            return True
        return role == "id"

    def written(self, rest: Any, rulebook: Rulebook) -> Written:
        if isinstance(rest, Damaged):
            known = rulebook.action_spellings.find(rest.saved)
            return Written({"action": known} if known else {}, (rest.flaw,), False)
        rows = rulebook.built(_KnownRows)
        rows.problems.clear()
        rows.skipped.clear()
        sheet = Sheet(None, [self._rest_headings, list(rest)], lambda *_: Place())
        fields: dict[str, str] = {}
        for line in rows.steps(Part("steps", sheet, 0, self._rest_headings, [1])):
            fields = line.step()
            for heading, entry in line.unknown:
                name = rows.fact(heading.text)
                fields[name] = measured(name, entry, "", rows.problems).text
        return Written(fields, tuple(Flaw("", problem.message, problem.hint) for problem in rows.problems))

    def place(self, position: int) -> Place:
        return self.body.place(position)

    def share_read(self) -> float:
        return self.body.share_read()


class _KnownRows(Rows):
    """Rows come one by one, so what the headings mean is remembered."""

    def __init__(self, rulebook: Rulebook) -> None:
        super().__init__(rulebook, [], [])
        self._known: dict[tuple[str, ...], dict[int, tuple[str, str]]] = {}
        self._facts = tuple(dict.fromkeys(name.partition(".")[2] for name in rulebook.normal.facts))

    def roles(self, part: Part) -> dict[int, tuple[str, str]]:
        if (headings := tuple(part.headings)) not in self._known:
            self._known[headings] = super().roles(part)
        return self._known[headings]

    def fact(self, heading: str) -> str:
        """A column that is no step's field may hold a fact, such as a train's length."""
        name, unit = field_named(heading, self.rulebook, self._facts)
        plain = unit.lower() in ("m", "km/h") or (name == "length" and not unit)
        return name if name and plain else heading or "?"


@lru_cache(maxsize=4096)
def _cleaned(cell: str) -> str:
    text = plain_cell(cell)
    return _DITTO if text and not text[-1].isdigit() and is_ditto(text) else text
