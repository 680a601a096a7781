"""A workbook as a plan."""

import datetime as dt
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from rozkaz.extractor.plans import key_log
from rozkaz.extractor.plans.leftovers import account_for_leftovers
from rozkaz.extractor.plans.moments import read_day
from rozkaz.extractor.plans.parts import Entry, Part, Workbook, is_ordinal
from rozkaz.extractor.plans.rows import Line, Rows, field_named, measured
from rozkaz.extractor.tables.sheet import Sheet
from rozkaz.extractor.tables.words import corrected, has, only, plain
from rozkaz.rules.files.documents import Document
from rozkaz.rules.files.writing import stored_form
from rozkaz.rules.rulebook.library import Library
from rozkaz.rules.rulebook.rulebook import Rulebook, rulebook_for
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import InputError, Location, Place, Problem, UnreadableError
from rozkaz.rules.text.spelling import fold, suggest
from rozkaz.rules.world.layout import UNKNOWN, with_people

_say = Catalog(__file__)

_MOST_PROBLEMS = 200
_LIST = re.compile(r"\s*[,;\n]\s*")


class SheetPlan:
    def __init__(self, sheets: list[Sheet], name: str | None, folder: Path | None) -> None:
        self.book, self.name = Workbook(sheets), name
        self.problems, self.skipped = self.book.problems, list[Problem]()
        self.entries: dict[Location, Entry] = {(key,): entry for key, entry in self.book.settings.items()}
        self.data: dict[str, Any] = {key: entry.text for key, entry in self.book.settings.items()}
        for key in self.data.keys() & {"amendments", "unrecorded"}:
            self.data[key] = _LIST.split(self.data[key])
        self.lines: list[Line] = []
        self.document = Document(self.data, name, self._locate, folder)

    def _locate(self, path: Location) -> Place:
        if path[:1] == ("steps",) and len(path) > 1 and isinstance(path[1], int) and path[1] < len(self.lines):
            line = self.lines[path[1]]
            entry: Entry | None = line.fields.get(str(path[2]), line.at) if len(path) > 2 else line.at
        else:
            entry = next((self.entries[path[:n]] for n in range(len(path), 0, -1) if path[:n] in self.entries), None)
        return Place(self.name, entry.place.line, entry.place.cell, path) if entry else Place(self.name, path=path)

    def read(
        self, library: Library, station: Document | None, date: dt.date | None, amendments: Sequence[Document]
    ) -> Document:
        if not self.book.of("steps", "loans"):
            raise InputError(Problem(Place(self.name), _say("no-steps"), _say("expected-columns")))
        rulebook = self._rulebook(library, station, date, amendments)
        rows = Rows(rulebook, self.problems, self.skipped)
        lines = [line for part in self.book.of("steps") for line in rows.steps(part)]
        loans = [line for part in self.book.of("loans") for line in key_log.loans(part, rows)]
        if loans and lines:
            self.problems.append(Problem(loans[0].at.place, _say("two-kinds")))
        self.lines = list(key_log.one_key_each(lines or key_log.in_order_of_time(loans), rulebook))
        if not self.lines and not self.problems:
            self.problems.append(Problem(self.book.of("steps", "loans")[0].heading(0).place, _say("no-rows")))
        self._date(date)
        people = self._people(rulebook)
        if key_log.is_key_log(self.lines):
            people = self._as_key_log(rulebook) | people
        else:
            self._refuse_unknown_columns(rows)
        self._trains(rulebook)
        self._initial()
        account_for_leftovers(self.book, rows)
        if self.problems:
            raise InputError(list({problem.text(): problem for problem in self.problems}.values())[:_MOST_PROBLEMS])
        self.data["steps"] = [line.step() for line in self.lines]
        if people:
            self.data["station"] = stored_form(with_people(rulebook.station, people))
        return self.document

    def _rulebook(
        self, library: Library, station: Document | None, date: dt.date | None, amendments: Sequence[Document]
    ) -> Rulebook:
        """Only its vocabulary is needed, so any date will do."""
        if "station" in self.data:
            named = (name for name in library.names("station") if plain(name) == plain(self.data["station"]))
            self.data["station"] = next(named, self.data["station"])
        station = station or self.document.part(self.data.get("station"), "station")
        if station.data is None:
            raise InputError(Problem(Place(self.name), _say("no-station"), suggest("", library.names("station"))))
        own = (self.document.part(name, "amendments", n) for n, name in enumerate(self.data.get("amendments", ())))
        loaded = {each.digest: each for each in (library.amendment(ref.data, ref) for ref in (*own, *amendments))}
        return rulebook_for(
            library, library.station(station.data, station), date or dt.date.today(), list(loaded.values())
        )

    def _date(self, given: dt.date | None) -> None:
        date = next((line.date for line in self.lines if line.date), given)
        if entry := self.book.settings.get("date"):
            try:
                date = read_day(entry.text)
            except UnreadableError as error:
                self.problems.append(error.at(entry.place))
        elif date is None and not self.problems:
            self.problems.append(Problem(Place(self.name), _say("no-date"), _say("give-date")))
        self.data["date"] = str(date)
        sheets = {id(line.at.sheet): line for line in reversed(self.lines)}
        if len(sheets) > 1 and (undated := next((line for line in sheets.values() if not line.date), None)):
            self.problems.append(Problem(undated.at.place, _say("several-sheets"), _say("one-plan")))

    def _people(self, rulebook: Rulebook) -> dict[str, str]:
        """Those listed in a table of their own, and those whose post stands beside their name."""
        beside = [(line.fields["actor"].text, line.role) for line in self.lines if line.role and "actor" in line.fields]
        posts = dict.fromkeys(beside)
        for part in self.book.of("people"):
            name = next(column for column, heading in enumerate(part.headings) if heading and not has(heading, "role"))
            for record in part.records(self.problems):
                if name in record:
                    posts[record[name].text, next((e.text for column, e in record.items() if column != name), "")] = (
                        None
                    )
        return _newcomers(posts, rulebook)

    def _as_key_log(self, rulebook: Rulebook) -> dict[str, str]:
        """A log names whoever signed. Its other columns, such as signatures, decide nothing."""
        key_log.with_holders(self.lines)
        self.data["amendments"] = [*self.data.get("amendments", ()), key_log.provisions()]
        self.data["unrecorded"] = [*self.data.get("unrecorded", ()), *key_log.unrecorded(self.lines, rulebook)]
        for line in self.lines:
            own = rulebook.actions[line.fields["action"].text].fields
            aside = [(heading.text, heading) for heading, _ in line.unknown]
            aside += [(name, line.fields.pop(name)) for name in line.fields.keys() - {*own, "time", "action", "note"}]
            for heading, entry in aside:
                if not any(problem.message.values.get("heading") == heading for problem in self.skipped):
                    self.skipped.append(Problem(entry.place, _say("column-aside", heading=heading)))
        named = (line.fields[name].text for line in self.lines for name in ("actor", "to") if name in line.fields)
        return _newcomers({(name, name): None for name in named}, rulebook)

    def _refuse_unknown_columns(self, rows: Rows) -> None:
        """Such a column may be a speed under an odd heading, and the plan would pass without it."""
        known = [*rows.fields, *(word for name in rows.fields for word in rows.rulebook.lexicon.synonyms(name))]
        for heading in {heading.column: heading for line in self.lines for heading, _ in line.unknown}.values():
            message = _say("unknown-column", heading=heading.text) if heading.text else _say("no-heading")
            self.problems.append(Problem(heading.place, message, suggest(heading.text, ("note", *known))))

    def _trains(self, rulebook: Rulebook) -> None:
        facts = tuple(name.partition(".")[2] for name in rulebook.body.facts if name.startswith("train."))
        for part in self.book.of("trains"):
            names = [_train_field(heading, rulebook, facts) for heading in part.headings]
            self._reconsider_numbering(part, [name for name, _ in names].index("id"))
            for record in part.records(self.problems):
                train = self.data.setdefault("trains", [])
                self.entries["trains", len(train)] = next(iter(record.values()))
                fields: dict[str, Entry] = {}
                for column, written in record.items():
                    name, unit = names[column] if column < len(names) else ("?", "")
                    if name and written.text != "-":
                        entry = measured(name, written, unit, self.problems) if name != "id" else written
                        if fields.setdefault(name, entry).text != entry.text and name != "note":
                            self.problems.append(Problem(entry.place, _say("given-twice", name=name)))
                self.entries |= {("trains", len(train), name): entry for name, entry in fields.items()}
                train.append({name: entry.text for name, entry in fields.items()})

    def _reconsider_numbering(self, part: Part, column: int) -> None:
        """`1 2` under the headings is train 1 on track 2, if the steps name that train and no other row does."""
        if part.numbering is not None:
            train, *others = (
                "".join(part.sheet.rows[row][column : column + 1]) for row in (part.numbering, *part.rows)
            )
            if train not in others and any(line.step().get("train") == train for line in self.lines):
                part.rows.insert(0, part.numbering)

    def _initial(self) -> None:
        for part in self.book.of("initial"):
            columns = [column for column, heading in enumerate(part.headings) if heading and not has(heading, "note")]
            for record in part.records(self.problems):
                *path, value = (record[column].text if column in record else "" for column in columns)
                if not value or len(path) != 3 or not (path[0] and path[2]):
                    self.problems.append(Problem(next(iter(record.values())).place, _say("bad-initial")))
                    continue
                path, facts = [name for name in path if name], self.data.setdefault("initial", {})
                for depth, name in enumerate(path, 1):
                    self.entries.setdefault(
                        ("initial", *path[:depth]), record[columns[-1 if depth == len(path) else depth - 1]]
                    )
                    facts = facts.setdefault(name, {} if depth < len(path) else value)
                if facts != value:
                    self.problems.append(Problem(record[columns[-1]].place, _say("given-twice", name=path[-1])))


def _train_field(heading: str, rulebook: Rulebook, facts: tuple[str, ...]) -> tuple[str, str]:
    """With the unit that the heading gives."""
    if only(corrected(heading), "train", "number"):
        return "id", ""
    if is_ordinal(heading) or only(heading, "note"):
        return "" if is_ordinal(heading) else "note", ""
    name, unit = field_named(heading, rulebook, facts)
    return name or heading or "?", unit


def _newcomers(posts: Iterable[tuple[str, str]], rulebook: Rulebook) -> dict[str, str]:
    """Of these names, those that the station does not know, each with the kind of role that its post names.

    Of someone with posts of two kinds it is not known in which a step was done.
    """
    lexicon, kinds = rulebook.lexicon, rulebook.names.facts["role.kind"].words
    spellings = sorted(
        ((plain(word), kind) for kind in kinds for word in (kind, *lexicon.synonyms(kind))),
        key=lambda pair: -len(pair[0]),
    )
    found: dict[str, tuple[str, set[str]]] = {}
    for name, post in posts:
        if not lexicon.objects("role").find(name):
            kind = next((kind for word, kind in spellings if f" {word} " in f" {plain(post)} "), UNKNOWN)
            found.setdefault(fold(name), (name, set()))[1].update({kind} - {UNKNOWN})
    return {name: held.pop() if len(held) == 1 else UNKNOWN for name, held in found.values()}
