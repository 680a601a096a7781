"""Entering one station's findings and bad rows in its tally, with their places and times."""

import datetime as dt
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rozkaz.rules.audit.habits import Habits
from rozkaz.rules.audit.junk import JunkGauge
from rozkaz.rules.audit.result import BadRow, RecordFinding
from rozkaz.rules.audit.source import Flaw, Settings, Source
from rozkaz.rules.audit.tally import Measure, Tally
from rozkaz.rules.checking import wording
from rozkaz.rules.checking.report import Evidence, Finding
from rozkaz.rules.language.types import object_type
from rozkaz.rules.rulebook.rulebook import Rulebook
from rozkaz.rules.text.messages import Catalog, Lang
from rozkaz.rules.text.problems import Place
from rozkaz.rules.text.values import show_time

_say, _say_of_plans = Catalog(__file__), Catalog(wording.__file__)

#: A row's number is its source's index times this, plus its position. The engine takes it for the step's number.
ROWS_IN_SOURCE = 10**10


class Stamp(NamedTuple):
    """Where in the record something showed."""

    number: int
    step: int
    day: int
    now: float | None


class Ledger:
    def __init__(self, station: str, sources: Sequence[Source], settings: Settings) -> None:
        self.tally, self.habits = Tally(station), Habits(settings.lang)
        self.sources, self.settings = sources, settings
        self._gauges: dict[int, JunkGauge] = {}

    def place(self, number: int) -> Place:
        return self.sources[number // ROWS_IN_SOURCE].place(number % ROWS_IN_SOURCE)

    def bad_row(self, number: int, day: int, flaws: Iterable[Flaw]) -> None:
        """Raises `InputError` if the file turns out to be junk."""
        place, station, flaws = self.place(number), self.tally.station or None, tuple(flaws)
        index, position = divmod(number, ROWS_IN_SOURCE)
        if index not in self._gauges:
            self._gauges[index] = JunkGauge(self.sources[index], bool(station))
        self._gauges[index].note(position, flaws)
        self.tally.add_bad_row(number, day, [_bad_row(flaw, place, station, self.settings.lang) for flaw in flaws])

    def finding(self, measure: Measure, finding: Finding, stamp: Stamp, rulebook: Rulebook) -> None:
        tally, lang, rule = self.tally, self.settings.lang, rulebook.rules.get(finding.rule)
        tally.add(measure, stamp.day, rule=finding.rule, role=finding.actor)
        tally.rules[finding.rule] = rule.title.get(lang) if rule else finding.message, finding.severity
        if finding.actor not in tally.roles:
            name = rulebook.lexicon.show(finding.actor, object_type("role"), lang)
            tally.roles[finding.actor] = name if finding.actor else _say("no-role").text(lang)
        kept = tally.kept.setdefault((measure, finding.rule), [])
        if self.settings.listed is None or len(kept) < self.settings.listed:
            kept.append((stamp.number, self._placed(finding, stamp)))

    def _placed(self, finding: Finding, stamp: Stamp) -> RecordFinding:
        place = self.place(stamp.number)
        own = {
            "step": stamp.step,
            "facts": tuple(self._by_line(fact, place) for fact in finding.facts),
            "station": self.tally.station,
            "file": place.file,
            "line": place.line,
            "cell": place.cell,
            "date": dt.date.fromordinal(stamp.day),
            "time": None if stamp.now is None else show_time(stamp.now),
        }
        return RecordFinding(**dict(finding) | own)

    def _by_line(self, fact: Evidence, here: Place) -> Evidence:
        """The engine speaks of steps, and a reader of a record looks for lines."""
        if fact.set_at is None:
            return fact
        place, text, lang = self.place(fact.set_at), fact.text, self.settings.lang
        where = place.cell or place.line if place.file == here.file else place
        for key in ("set-at", "see-step"):
            text = text.replace(_say_of_plans(key, step=fact.set_at).text(lang), _say(key, row=where).text(lang))
        return fact.model_copy(update={"set_at": place.line, "text": text})


def _bad_row(flaw: Flaw, place: Place, station: str | None, lang: Lang) -> BadRow:
    message, hint = flaw.message.text(lang), flaw.hint.text(lang) if flaw.hint else None
    if flaw.field and flaw.field[:40] not in message and flaw.field != "action":
        message = f"{flaw.field[:40]}: {message}"
    return BadRow(file=place.file, line=place.line, cell=place.cell, station=station, message=message, hint=hint)
