"""One station's record, judged a row at a time by the same replay as a plan."""

import datetime as dt
from bisect import bisect_right
from collections.abc import Hashable
from dataclasses import replace

from rozkaz.rules.audit.clock import RecordClock
from rozkaz.rules.audit.doubts import Cause, Doubts
from rozkaz.rules.audit.editions import change_day, change_edition
from rozkaz.rules.audit.ledger import ROWS_IN_SOURCE, Ledger, Stamp
from rozkaz.rules.audit.readings import ITS_TRAIN, Reader, Reading
from rozkaz.rules.audit.roster import Journey, Roster
from rozkaz.rules.audit.source import Flaw, Row
from rozkaz.rules.audit.start import Start
from rozkaz.rules.audit.verdicts import Verdicts
from rozkaz.rules.checking.causes import SAME_JOURNEY
from rozkaz.rules.checking.replay import Judgement
from rozkaz.rules.checking.steps import on_nearest_day
from rozkaz.rules.language.closures import Values
from rozkaz.rules.language.types import NOTHING, Value
from rozkaz.rules.routines.routine import Routine, routines_for
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import UnreadableError
from rozkaz.rules.text.values import means_unknown
from rozkaz.rules.world.actions import END, BoundStep

_say = Catalog(__file__)

REMEMBERED_READINGS = 2_000
#: What is no longer needed is looked for after so many seconds of the record, or so many steps.
_SWEEP_SECONDS = 4 * 3600
_SWEEP_STEPS = 20_000

#: Only a step has a routine.
_Known = tuple[Reading, Routine | None]


class Watch:
    def __init__(self, start: Start, ledger: Ledger, index: int, position: int) -> None:
        self.start, self.ledger = start, ledger
        self.replay = start.replay()
        self.clock = RecordClock(start.day)
        self.roster = Roster(self.replay, start.timetable(), self._close_journey)
        self.doubts = Doubts(self.replay)
        self.verdicts = Verdicts(self.replay, ledger, start.bound.unrecorded)
        self._reader = Reader(self.replay.rulebook, start.sole)
        self._day, self._swept = start.day, self.clock.latest
        self._now: float | None = None
        self._steps = self._counted = 0
        #: The train last named. Where none has been for long, the day itself stands in.
        self._journey = Journey("", 0)
        self.read_from(index)
        self._number = self._offset + position
        self._turns = self.replay.rulebook.sources.turning_days()
        self.verdicts.open_edition(start.bound.date, self._stamp())

    def read_from(self, index: int) -> None:
        self.source, self._offset = self.ledger.sources[index], index * ROWS_IN_SOURCE
        self._date = self._time = "\0"
        #: For rows without a train, and for those with one.
        self._readings: tuple[dict[Hashable, _Known], ...] = ({}, {})

    def take(self, *rows: Row) -> None:
        readings, offset = self._readings, self._offset
        for position, _, date, time, train, rest in rows:
            self._number = offset + position
            untimely = self._move_clock(date, time) if time != self._time or date != self._date else ()
            reading, routine = readings[train != ""].get(rest) or self._read(rest, train != "")
            if reading.flaws or untimely:
                self.ledger.bad_row(self._number, self._day, (*untimely, *reading.flaws))
            if routine:
                self._step(reading, routine, train)
            elif reading.kind == "unclear":
                self._doubt(reading, train)
            else:
                self._state(reading, train)

    def suspect(self, row: Row, likely: bool) -> None:
        """The row names no known station. It may have been this one's if that is `likely`, or if it fits here."""
        position, _, _, _, train, rest = row
        self._number = self._offset + position
        written = self.source.written(rest, self.replay.rulebook)
        reading = self._reader.read(written, train != "")
        if reading.flaws and not likely:
            return
        self.ledger.tally.suspected = True
        if reading.kind == "state":
            self._set(reading, train, dict.fromkeys(reading.facts))
        elif reading.kind != "step":
            self._doubt(reading, train)
        elif not reading.flaws:
            self._doubt(Reading("unclear", candidates=(reading,)), train)

    def finish(self) -> None:
        open_ended = self.ledger.settings.open_ended or self.source.opening.open_ended
        self._record(self.replay.finish(self._number, open_ended), self._stamp())
        self.verdicts.close_edition()
        self._count_steps()
        if self.roster.given_up:
            self.ledger.tally.suspected = True
            note = _say("given-up", station=self.ledger.tally.station, count=self.roster.given_up)
            self.ledger.tally.notes[note.text(self.ledger.settings.lang)] = None

    def _read(self, rest: Hashable, has_train: bool) -> _Known:
        readings, routine = self._readings[has_train], None
        if len(readings) >= REMEMBERED_READINGS:
            readings.clear()
        reading = self._reader.read(self.source.written(rest, self.replay.rulebook), has_train)
        if reading.kind == "step":
            routine = routines_for(self.replay).of(reading.action, reading.values)
            reading = replace(reading, values=routine.constants | reading.values)
        readings[rest] = reading, routine
        return reading, routine

    def _step(self, reading: Reading, routine: Routine, train: str) -> None:
        replay, action, number, values = self.replay, reading.action, self._number, self._values(reading, train)
        world, habits = replay.world, self.ledger.habits
        facts = world.facts
        if reading.facts:
            self._set(reading, train, reading.facts)
        self._steps += 1
        if action in self.verdicts.unregulated:
            self.verdicts.not_covered(action, self._stamp())
        if routine.open:
            routine = routine.complete(facts, values)
        if action in habits.watched:
            habits.note_step(action, facts, values, self._journey, self._day)
        if (breaches := routine.judge(facts, values, replay, number)) is None:
            self._conclude(reading, replay.judge(BoundStep(number, action, values)))
        elif breaches:
            self._conclude(reading, Judgement(BoundStep(number, action, values), values, breaches))
        else:
            routine.apply(facts, values, world, number)
        if not self._steps % _SWEEP_STEPS:
            self.verdicts.forget("")

    def _conclude(self, reading: Reading, judgement: Judgement) -> None:
        if judgement.breaches or judgement.needs:
            self._record(judgement, self._stamp())
            if reading.flaws:
                self.doubts.about_breaches(judgement.breaches, self._cause())
        self.replay.apply(judgement)

    def _values(self, reading: Reading, train: str) -> Values:
        values = reading.values.copy()
        values["now"] = self._now
        if train:
            journey = self._journey
            if journey.train == train and journey.listed and journey.seen == self.clock.latest:
                values["train"], journey.number = train, self._number
            else:
                values["train"] = self._take_up(train)
        for name in reading.unsettled:
            value = values[name]
            if name == "train":
                values[name] = self._take_up(value)
            else:
                values[name] = (
                    on_nearest_day(value, self._now) if isinstance(value, float) else self._trains(value, train)
                )
        return values

    def _take_up(self, train: str) -> str | None:
        """The step's own train."""
        if train not in self.roster.current and means_unknown(train):
            return None
        journey = self._journey = self.roster.named(train, self.clock.latest)
        journey.seen, journey.number = self.clock.latest, self._number
        if not journey.started:
            journey.started = True
            self.ledger.tally.add("trains", self._day)
            self.verdicts.next_train()
        return journey.train

    def _trains(self, value: Value, train: str) -> Value:
        """A train, or a list of them, as the world knows it."""
        if isinstance(value, tuple):
            named = [self._trains(item, train) for item in value]
            return None if None in named else tuple(sorted(named))
        value = train if value == ITS_TRAIN else value
        return value and (None if means_unknown(value) else self.roster.named(value, self.clock.latest).train)

    def _state(self, reading: Reading, train: str) -> None:
        name = train if reading.subject == ITS_TRAIN else reading.subject
        if reading.kind == "new-train" and name and not means_unknown(name):
            self.roster.begin(name, self._settled(reading.facts, train), self.clock.latest).number = self._number
        else:
            self._set(reading, train, reading.facts)

    def _set(self, reading: Reading, train: str, facts: Values) -> None:
        for fact, value in self._settled(facts, train).items():
            if of := self._trains(reading.subject, train) if fact.startswith("train.") else reading.subject:
                self.replay.world.set(fact, of, value, self._number)

    def _settled(self, facts: Values, train: str) -> Values:
        settled, types = facts.copy(), self.replay.rulebook.names.facts
        for fact, value in facts.items():
            if types[fact].kind == "train":
                settled[fact] = self._trains(value, train)
            elif types[fact].unit == "time":
                settled[fact] = on_nearest_day(value, self.clock.latest)
        return settled

    def _doubt(self, reading: Reading, train: str) -> None:
        if reading.candidates:
            self.doubts.about_steps([(c.action, self._values(c, train)) for c in reading.candidates], self._cause())
        else:
            self._trains(train, train)
            self.doubts.about_everything(self._cause())
        self._set(reading, train, reading.facts)

    def _move_clock(self, date: str, time: str) -> tuple[Flaw, ...]:
        clock = self.clock
        flaws: tuple[Flaw, ...] = ()
        try:
            self._now = clock.read(self.source, date, time)
            self._date, self._time = date, time
        except UnreadableError as error:
            self._now, self._time = None, "\0"
            flaws = (Flaw("", error.message, error.hint),)
        if clock.day != self._day:
            self._next_day()
        if not 0 <= clock.latest - self._swept < _SWEEP_SECONDS:
            self._swept = clock.latest
            self.roster.sweep(clock.latest)
        return flaws

    def _next_day(self) -> None:
        self._count_steps()
        before, date = dt.date.fromordinal(self._day), dt.date.fromordinal(self.clock.day)
        self._day = self.clock.day
        if self.clock.latest - self._journey.seen > SAME_JOURNEY:
            self._journey = Journey("", 0)
        self.verdicts.forget("")
        if not self.start.fixed and bisect_right(self._turns, date) != bisect_right(self._turns, before):
            restarted = change_edition(self.replay, self.start.rulebook_on(date))
            note = _say("new-edition", station=self.ledger.tally.station, date=date).text(self.ledger.settings.lang)
            self.ledger.tally.notes[note] = None
            self.doubts.about_rules(restarted, self._cause()._replace(name=f"< {date}"))
            self.roster.follow(self.replay.rulebook)
            for readings in self._readings:
                readings.clear()
            self.verdicts.open_edition(date, self._stamp())
        change_day(self.replay, self._day)

    def _count_steps(self) -> None:
        tally = self.ledger.tally
        tally.add("steps", self._day, self._steps - self._counted)
        tally.first, tally.last = min(tally.first or self._day, self._day), max(tally.last, self._day)
        self._counted = self._steps

    def _close_journey(self, journey: Journey) -> None:
        """What is still due of a train shows at the row where it is forgotten."""
        if breaches := self.replay.finish_train(journey.train):
            values = {"now": None, "actor": None, "train": NOTHING}
            self._record(Judgement(BoundStep(self._number, END, values), values, breaches), self._stamp())
        self.verdicts.forget(journey.train)
        self.doubts.forget(journey.train)
        journey.listed = False

    def _record(self, judgement: Judgement, stamp: Stamp) -> None:
        if self.doubts.open:
            judgement.breaches = [self.doubts.softened(breach, self.clock.latest) for breach in judgement.breaches]
        self.verdicts.record(judgement, stamp, self.roster, self._journey)

    def _stamp(self) -> Stamp:
        return Stamp(self._number, self._steps, self._day, self._now)

    def _cause(self) -> Cause:
        return Cause(self._number, self.clock.latest, str(self.ledger.place(self._number)))
