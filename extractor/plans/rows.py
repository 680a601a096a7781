"""The rows of a table of steps, as steps."""

import datetime as dt
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from rozkaz.extractor.plans.moments import moment_text, read_day, read_moment
from rozkaz.extractor.plans.parts import Entry, Part, is_action, is_ordinal, whole_row
from rozkaz.extractor.tables.words import corrected, has, only, without
from rozkaz.rules.rulebook.rulebook import Rulebook
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import Problem, UnreadableError

_say = Catalog(__file__)

TAKE, RETURN, HAND, LOSE = "take-key", "return-key", "hand-key", "lose-key"
#: The words that logs use for them.
_LOGGED = {"issued": TAKE, "returned": RETURN, "handed": HAND, "lost": LOSE}
_UNIT = re.compile(r"\s*[(\[]([^()\[\]]*)[)\]]\s*$|,? (km/h|m)$")
_PAIR = re.compile(r"\s*([^:=]+?)\s*[:=]\s*(.+?)\s*")
_WHOLE = re.compile(r"(\d+)[.,]0")
_THOUSANDS = re.compile(r"\d{1,2}[.,]\d{3}(?: ?m)?")
_NUMBERED = re.compile(r"\W*\d+\W*$")
#: Those after `t` are no units of ours. They go with the number all the same, so that it is refused and not misread.
_UNITS = ("km/h", "m", "km", "s", "min", "h", "t", "m/s", "mph", "ft", "yd", "hm", "cm", "mm")
#: Columns that the spreadsheet has and a step has not.
_OWN = ("date", "time", "action", "actor", "role", "note", "details", "object", "ordinal", "aside")
_DASHES = ("-", "–", "—")
_CAPTIONED = ("note", "time", "date", "")
_LONGEST_ORDINAL = 7
_NAMED_THINGS = ("key", "train", "route", "signal", "track", "points", "crossing")


@dataclass
class Line:
    """A step in the making: the entry behind each of its fields."""

    at: Entry
    fields: dict[str, Entry] = field(default_factory=dict)
    date: dt.date | None = None
    seconds: int | None = None
    #: The post that the actor holds, if a column gives it.
    role: str = ""
    #: Cells under headings that are not understood.
    unknown: list[tuple[Entry, Entry]] = field(default_factory=list)

    def step(self) -> dict[str, str]:
        time = {} if self.seconds is None else {"time": moment_text(self.date, self.seconds)}
        return time | {name: entry.text for name, entry in self.fields.items() if name != "time"}


def field_named(heading: str, rulebook: Rulebook, known: tuple[str, ...]) -> tuple[str | None, str]:
    """The field that a heading names, and the unit that it gives in brackets."""
    names, unit = rulebook.lexicon.among(known), _UNIT.search(heading)
    bare = _UNIT.sub("", heading)
    found = names.find(heading) or names.find(bare) or names.find(without(corrected(bare), "number", "detail"))
    things = (
        name
        for name in _NAMED_THINGS
        if name in known and only(corrected(bare), name, "number", "name", "filler", "derailer", "points")
    )
    return found or next(things, None), (unit[1] or unit[2] or "") if unit else ""


def measured(name: str, entry: Entry, unit: str, problems: list[Problem]) -> Entry:
    """A cell with the unit that its heading gives."""
    text = whole[1] if (whole := _WHOLE.fullmatch(entry.text)) else entry.text
    if unit.lower() in _UNITS and text[-1].isdigit():
        text = f"{text} {unit}"
    if name == "length" and _THOUSANDS.fullmatch(text):
        problems.append(Problem(entry.place, _say("unclear-length", value=entry.text)))
    return entry._replace(text=text)


class Rows:
    def __init__(self, rulebook: Rulebook, problems: list[Problem], skipped: list[Problem]) -> None:
        self.rulebook, self.problems, self.skipped = rulebook, problems, skipped
        fields = (name for action in rulebook.actions.values() for name in action.fields)
        self.fields = tuple(name for name in dict.fromkeys(fields) if name not in ("now", "actor"))
        self.date: dt.date | None = None

    def steps(self, part: Part) -> Iterator[Line]:
        roles = self.roles(part)
        for record in part.records(self.problems):
            cells = [(roles.get(column, ("", "")), entry) for column, entry in record.items()]
            if len(cells) == 1 and cells[0][0][0] == "ordinal":
                self.pass_ordinal(cells[0][1])
            cells = [(role, entry) for role, entry in cells if role[0] != "ordinal"]
            if len(cells) > 1 or (cells and not self.is_caption(cells[0][0][0], cells[0][1])):
                yield self._line(part, cells)

    def roles(self, part: Part) -> dict[int, tuple[str, str]]:
        roles: dict[int, tuple[str, str]] = {}
        explicit = any(is_action(corrected(heading)) for heading in part.headings)
        for column, heading in enumerate(part.headings):
            name, unit = field_named(heading, self.rulebook, self.fields) if heading else (None, "")
            own = own_role(heading, explicit)
            role = own if own in ("action", "time", "date", "ordinal", "actor") else name or own
            if role in ("time", "action", "actor", "date") and any(role == taken for taken, _ in roles.values()):
                role = name or {"action": "note", "actor": "aside"}.get(role, "")
            if not role and only(_NUMBERED.sub("", heading), "key", "number"):
                role = "key"
            roles[column] = (role, unit if role == name else "")
        if not any(role == "actor" for role, _ in roles.values()):
            # A post is the actor where no name stands beside it.
            stand_ins = (column for column, (role, _) in roles.items() if role == "role")
            roles |= dict.fromkeys(list(stand_ins)[:1], ("actor", ""))
        return roles

    def pass_ordinal(self, entry: Entry) -> None:
        """A row with nothing but its number is empty. Words in that column may be a date, a caption or a step."""
        if len(entry.text) > _LONGEST_ORDINAL and not self.is_caption("", entry) and self.action(entry.text):
            self.problems.append(Problem(entry.place, _say("steps-unread"), _say("expected-columns")))

    def is_caption(self, role: str, entry: Entry) -> bool:
        """A line between the steps: the date of those below, or some words that name no action."""
        if role in _CAPTIONED and (problems := whole_row(entry)):
            self.problems += problems
            return True
        try:
            self.date = read_day(entry.text.rpartition(":")[2].strip())
        except UnreadableError:
            spans = (span for span in entry.sheet.merged if (span.top, span.left) == (entry.row, entry.column))
            is_text = role in _CAPTIONED and any(map(str.isalpha, entry.text))
            if self.action(entry.text) or not (is_text or any(span.right > span.left for span in spans)):
                return False
            self.skipped.append(Problem(entry.place, _say("not-a-step", text=entry.text[:60])))
        return True

    def action(self, text: str) -> str | None:
        if found := self.rulebook.action_spellings.find(text):
            return found
        return next((action for meaning, action in _LOGGED.items() if only(text, meaning, "key")), None)

    def _line(self, part: Part, cells: list[tuple[tuple[str, str], Entry]]) -> Line:
        own = {role: entry for (role, _), entry in cells if role in _OWN}
        line = Line(own.get("action", cells[0][1]), role=own["role"].text if "role" in own else "")
        self.set_time(line, own.get("date"), own.get("time"))
        line.fields |= {name: own[name] for name in ("actor", "action", "note") if name in own}
        if action := self.action(own["action"].text) if "action" in own else None:
            line.fields["action"] = own["action"]._replace(text=action)
            self._refuse_second_action(part, own["action"], cells)
        for (role, unit), entry in cells:
            if entry.text in _DASHES and role != "position":
                line.fields.pop(role, None)
            elif not role:
                line.unknown.append((part.heading(entry.column), entry))
            elif role not in _OWN:
                self._set(line, role, entry, unit)
        if "object" in own and action:
            wanted = self.rulebook.actions[action].fields
            things = [n for n, f in wanted.items() if f.type.base == "object" and n != "actor" and n not in line.fields]
            things.sort(key=lambda name: (not wanted[name].required, name == "train"))
            self._set(line, next(iter(things), "object"), own["object"])
            others = (entry for (role, _), entry in cells if role == "object" and entry.text not in _DASHES)
            self.skipped += (
                Problem(entry.place, _say("given-twice", name="object"))
                for entry in others
                if entry is not own["object"]
            )
        for entry in (entry for (role, _), entry in cells if role == "details" and entry.text not in _DASHES):
            for text in re.split(r"[;\n]|,(?=[^,:=]+[:=])", entry.text):
                self._detail(line, entry, text)
        return line

    def _refuse_second_action(self, part: Part, first: Entry, cells: list[tuple[tuple[str, str], Entry]]) -> None:
        """A second column of actions is taken for notes, unless it has the same heading and names another action."""
        for (role, _), entry in cells:
            alike = role == "note" and part.heading(entry.column).text == part.heading(first.column).text
            if alike and self.action(entry.text) not in (None, self.action(first.text)):
                self.problems.append(Problem(entry.place, _say("given-twice", name="action")))

    def _detail(self, line: Line, entry: Entry, text: str) -> None:
        if pair := _PAIR.fullmatch(text):
            self._set(
                line, field_named(pair[1], self.rulebook, self.fields)[0] or pair[1], entry._replace(text=pair[2])
            )
        elif text.strip():
            self.problems.append(Problem(entry.place, _say("bad-detail", text=text.strip()[:60]), _say("write-detail")))

    def _set(self, line: Line, name: str, entry: Entry, unit: str = "") -> None:
        if name == "key" and (first := line.fields.get(name)):
            entry = first if first.text == entry.text else first._replace(text=f"{first.text}, {entry.text}")
        elif name in line.fields:
            self.problems.append(Problem(entry.place, _say("given-twice", name=name)))
        line.fields[name] = measured(name, entry, unit, self.problems)

    def set_time(self, line: Line, date: Entry | None, time: Entry | None) -> None:
        """A date that is left out is that of the row above, for the clock to carry past midnight."""
        for entry in filter(None, (date, time)):
            try:
                day, seconds = read_moment(entry.text)
            except UnreadableError as error:
                self.problems.append(error.at(entry.place) if entry is time else _date_problem(entry))
                continue
            line.date = day or line.date
            if seconds is not None:
                line.seconds, line.fields["time"] = seconds, entry
        # A date that stands alone, or in a row without a time, dates the next time that follows it.
        line.date, self.date = line.date or self.date, None
        if line.seconds is None:
            self.date = line.date


def _date_problem(entry: Entry) -> Problem:
    try:
        read_day(entry.text)
    except UnreadableError as error:
        return error.at(entry.place)
    return Problem(entry.place, _say("no-date"))


@lru_cache(maxsize=256)
def own_role(heading: str, has_action_column: bool) -> str:
    words = corrected(heading)
    if is_ordinal(heading):
        return "ordinal"
    if is_action(words) or (
        not has_action_column and (has(words, "type") or (has(words, "issued") and has(words, "returned")))
    ):
        return "action"
    if has(words, "custodian"):
        return "aside"
    for role, meaning in (("time", "time"), ("date", "date"), ("actor", "person"), ("role", "role"), ("note", "note")):
        if only(
            words, meaning, "filler", "date", "action", "person", "role", "issued", "returned", "holder", "key", "done"
        ) or (role == "note" and only(words, "name")):
            return role
    if has(words, "issued", "holder") and not has(words, "key", "time", "date"):
        return "actor"
    return "details" if only(words, "details") else "object" if only(words, "equipment", "number") else ""
