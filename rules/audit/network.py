"""Sending each row to its station. Stations are judged apart, so any of them can be left to another process."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice

from rozkaz.rules.audit.ledger import ROWS_IN_SOURCE, Ledger
from rozkaz.rules.audit.source import Damaged, Flaw, Row, Settings, Source
from rozkaz.rules.audit.start import Start
from rozkaz.rules.audit.tally import Tally
from rozkaz.rules.audit.watch import Watch
from rozkaz.rules.files.documents import Document
from rozkaz.rules.model.station import Station
from rozkaz.rules.rulebook.library import Library, Loaded
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import UnreadableError
from rozkaz.rules.text.spelling import fold, nearest, suggest
from rozkaz.rules.text.values import DAY

_say = Catalog(__file__)

#: An unknown name in more rows than this is taken for a station that the library lacks, and not for a slip.
_ROWS_OF_A_SLIP = 1
_MOST_STRAYS = 10_000
#: To weigh the stations, since a few hours' traffic is not typical. The files share them, and each has some.
_ROWS_SAMPLED, _FEWEST_SAMPLED = 12_000, 500
_ROWS_AT_A_TIME = 12_000


@dataclass(frozen=True)
class Share:
    """One job's part of the stations. Every job sees every row, so they agree on whose a new station is."""

    job: int = 0
    jobs: int = 1
    owners: Mapping[str, int] = field(default_factory=dict)


class Network:
    def __init__(self, sources: Sequence[Source], library: Library, settings: Settings) -> None:
        self.library, self.settings = library, settings
        self._begins = {source: _beginning(source) for source in sources}
        self.sources = sorted(sources, key=self._begins.__getitem__)
        self._names = {fold(name): name for name in library.names("station")}
        self._ledgers = {"": Ledger("", self.sources, settings)}
        self._watches: dict[str, Watch] = {}
        self._strays = Counter[str]()
        self._share = Share()
        self._owners: dict[str, int] = {}

    def shares(self, jobs: int) -> list[Share]:
        """Balanced by how the files begin."""
        weights, loads, owners = Counter[str](), [0] * jobs, {}
        each = max(_ROWS_SAMPLED // len(self.sources), _FEWEST_SAMPLED)
        for source in self.sources:
            default, sample = self._default(source), Counter(row[1] for row in islice(source.rows(), each))
            for name, rows in sample.items():
                if station := self._station(name, default):
                    weights[station.model.id] += source.size * rows // sample.total()
        for id_, weight in weights.most_common():
            owners[id_] = loads.index(min(loads))
            loads[owners[id_]] += weight
        return [Share(job, jobs, owners) for job in range(jobs)]

    def run(self, share: Share, progress: Callable[[float], None]) -> list[Tally]:
        """`progress` is told the share read so far. The tally with no station holds the rows that belong to none."""
        self._share, self._owners, done = share, dict(share.owners), 0
        total = sum(source.size for source in self.sources) or 1
        for index, source in enumerate(self.sources):
            self._read(index, source, lambda: progress((done + source.size * source.share_read()) / total))  # noqa: B023
            done += source.size
            if source.captions and not share.job:
                note = _say("captions", file=source.document.name, count=source.captions)
                self._ledgers[""].tally.notes[note.text(self.settings.lang)] = None
        for watch in self._watches.values():
            watch.finish()
        for ledger in self._ledgers.values():
            ledger.tally.habits += ledger.habits.found(ledger.tally.station)
        return [ledger.tally for ledger in self._ledgers.values()]

    def _read(self, index: int, source: Source, report: Callable[[], None]) -> None:
        """Rows wait and are taken station by station, since one station's rules then stay in the processor's cache."""
        waiting: dict[Watch, list[Row]] = {}
        queues: dict[str, list[Row]] = {}
        default, others = self._default(source), set[str]()
        for count, row in enumerate(source.rows(others), 1):
            if (name := row[1]) in queues:
                queues[name].append(row)
            elif name in others:
                pass
            elif (station := self._station(name, default)) is None:
                _take(waiting)
                self._stray(row, index)
            elif self._owners.setdefault(station.model.id, len(self._owners) % self._share.jobs) != self._share.job:
                others.add(name)
            elif watch := self._watch(station, row, index, default is None or station is default):
                queues[name] = waiting.setdefault(watch, [])
                queues[name].append(row)
            if not count % _ROWS_AT_A_TIME:
                _take(waiting)
                report()
        _take(waiting)
        report()

    def _default(self, source: Source) -> Loaded[Station] | None:
        """The station of the rows that name none. A plan's own station gives way to the one that was asked for."""
        own = source.document.part(source.opening.station, "station") if source.opening.station else None
        inline = isinstance(source.opening.station, dict)
        reference = self.settings.station if self.settings.station and not inline else own
        return self.library.station(reference.data, reference) if reference else None

    def _station(self, name: str, default: Loaded[Station] | None) -> Loaded[Station] | None:
        """A row never names a path."""
        if default and (not name or fold(name) == fold(default.model.id)):
            return default
        known = self._names.get(fold(name))
        return self.library.station(known, Document(known)) if known else None

    def _watch(self, station: Loaded[Station], row: Row, index: int, own: bool) -> Watch | None:
        """The station's watch, carried on from an earlier file if this one continues it."""
        id_, source = station.model.id, self.sources[index]
        if id_ not in self._ledgers:
            self._ledgers[id_] = Ledger(id_, self.sources, self.settings)
            self._ledgers[id_].tally.name = station.model.name or id_
        watch, ledger = self._watches.get(id_), self._ledgers[id_]
        if watch and watch.source is source:
            return watch
        try:
            _, seconds, day = source.when(row[2], row[3])
            day = day or (self.settings.date.toordinal() if self.settings.date else 0)
            if not day:
                raise UnreadableError(_say("no-date"), _say("give-date"))
        except UnreadableError as error:
            day, seconds = self._begins[source][0] or (watch.clock.day if watch else 0), None
            if not day:
                ledger.bad_row(index * ROWS_IN_SOURCE + row[0], 0, [Flaw("", error.message, error.hint)])
                return None
        begins = day * DAY + (DAY if seconds is None else seconds)
        if (
            watch
            and watch.start.station.digest == station.digest
            and watch.clock.latest <= begins
            and _continues(watch.source, source)
        ):
            watch.read_from(index)
            return watch
        if watch:
            watch.finish()
            note = _say("afresh", file=source.document.name, station=id_)
            ledger.tally.notes[note.text(self.settings.lang)] = None
        start = Start(self.library, station, source, own, day, self.settings)
        self._watches[id_] = Watch(start, ledger, index, row[0])
        return self._watches[id_]

    def _stray(self, row: Row, index: int) -> None:
        """A row without a known station may be that of any station that the file has had."""
        name, source = row[1], self.sources[index]
        meant = nearest(name, self._names.values()) if name else None
        if not self._share.job:
            message, hint = _say("unknown-station", name=name[:80]), suggest(name, self._names.values())
            flaw = Flaw("", message, hint) if name else Flaw("", _say("no-station"), _say("give-station"))
            flaw = row[5].flaw if isinstance(row[5], Damaged) else flaw
            self._ledgers[""].bad_row(index * ROWS_IN_SOURCE + row[0], 0, [flaw])
        if len(self._strays) > _MOST_STRAYS:
            self._strays.clear()
        self._strays[name] += 1
        for id_, watch in self._watches.items():
            likely = not name or id_ == meant
            if watch.source is source and (likely or self._strays[name] <= _ROWS_OF_A_SLIP):
                watch.suspect(row, likely)


def _take(waiting: Mapping[Watch, list[Row]]) -> None:
    for watch, rows in waiting.items():
        watch.take(*rows)
        rows.clear()


def _continues(before: Source, source: Source) -> bool:
    old, new = before.opening, source.opening
    alike = (old.amendments, old.unrecorded) == (new.amendments, new.unrecorded)
    return alike and not (before.is_plan or source.is_plan or new.trains or new.initial)


def _beginning(source: Source) -> tuple[int, int]:
    """Files are taken in the order of their first times, since their names may sort otherwise."""
    for row in islice(source.rows(), 50):
        with suppress(UnreadableError):
            _, seconds, day = source.when(row[2], row[3])
            if day:
                return day, seconds or 0
    return 0, 0
