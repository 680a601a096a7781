"""A station in the making: what the lists say, where they say it, and what could not be read."""

from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from rozkaz.extractor.tables.sheet import Sheet
from rozkaz.extractor.tables.words import pattern, without
from rozkaz.rules.text.messages import Catalog, Message
from rozkaz.rules.text.problems import Place
from rozkaz.rules.text.spelling import fold
from rozkaz.rules.text.values import show_number

_say = Catalog(__file__)

#: An error is something that was not read. A warning is something read with doubt, or left aside.
Level = Literal["error", "warning"]
LONGEST_ID = 200


class Cell(NamedTuple):
    sheet: Sheet
    row: int
    column: int

    @property
    def place(self) -> Place:
        return self.sheet.place(self.row, self.column)


class Remark(NamedTuple):
    level: Level
    cell: Cell
    message: Message


class Said(NamedTuple):
    """One place's word on an object, to become a mention. With no field, the object is merely named there."""

    kind: str
    name: str
    cell: Cell
    field: str = ""
    value: str = ""


@dataclass
class Entry:
    """One object, with only the fields that some list states."""

    kind: str
    cell: Cell
    fields: dict[str, Any]
    cells: dict[str, Cell] = field(default_factory=dict)

    @property
    def id(self) -> str:
        name: str = self.fields["id"]
        return name


class Draft:
    def __init__(self, known: frozenset[str] = frozenset()) -> None:
        #: The ids of an exported station. They are taken as they stand, however they look.
        self.known = known
        #: In an exported workbook each column says all that there is, and nothing is inferred.
        self.literal = bool(known)
        self.entries: dict[str, dict[str, Entry]] = {
            kind: {} for kind in ("track", "points", "lock", "key", "signal", "line", "route", "crossing")
        }
        self.derailers: set[str] = set()
        #: Tracks with a Roman number, by its Arabic one.
        self.roman_tracks: dict[str, str] = {}
        #: What had to be assumed, as the key of a message with the objects concerned.
        self.assumed: dict[str, list[str]] = {}
        self.remarks: list[Remark] = []
        self.said: list[Said] = []
        self._places: dict[str, str] = {}

    def error(self, cell: Cell, message: Message) -> None:
        self.remarks.append(Remark("error", cell, message))

    def warn(self, cell: Cell, message: Message) -> None:
        self.remarks.append(Remark("warning", cell, message))

    def entry(self, kind: str, name: str, cell: Cell) -> Entry:
        entries = self.entries[kind]
        if name not in entries:
            entries[name] = Entry(kind, cell, {"id": name})
        return entries[name]

    def listed(self, kind: str, name: str, cell: Cell, top: int) -> Entry:
        """The entry for a row of the table that begins at `top`. A second row for it there is worth a word."""
        entry = self.entry(kind, name, cell)
        first = entry.cell
        if top < first.row < cell.row and first.sheet is cell.sheet and _is_typed(cell):
            self.warn(cell, _say("listed-again", name=name, first=where(first.place)))
        return entry

    def state(self, entry: Entry, name: str, value: object, cell: Cell) -> None:
        """Of two statements that differ the first stands, and both are kept as mentions. "In use" becomes unknown."""
        if name not in entry.fields:
            entry.fields[name], entry.cells[name] = value, cell
        elif (first := entry.fields[name]) != value and not _same(name, first, value):
            if entry.kind == "route":
                self.error(cell, _say("route-differs", route=entry.id, value=_shown(value), first=_shown(first)))
            elif None not in (first, value):
                self.disagree(entry, name, (first, entry.cells[name]), (value, cell))
            if name == "in_use":
                entry.fields[name] = None

    def disagree(self, entry: Entry, name: str, *versions: tuple[object, Cell]) -> None:
        self.said += (Said(entry.kind, entry.id, cell, name, _shown(value)) for value, cell in versions)

    def extend(self, entry: Entry, name: str, values: list[str], cell: Cell) -> None:
        entry.cells.setdefault(name, cell)
        entry.fields[name] = list(dict.fromkeys((*entry.fields.get(name, ()), *values)))

    def add_note(self, entry: Entry, note: str) -> None:
        if note and note not in (earlier := entry.fields.get("note", "")):
            entry.fields["note"] = f"{earlier}; {note}" if earlier else note

    def names(self, text: str) -> list[str]:
        """A list of an exported station's own ids, or none."""
        if not self.known or text in self.known:
            return [text] if self.known else []
        parts = text.split(", ")
        return parts if self.known.issuperset(parts) else []

    def place(self, text: str) -> str:
        """One spelling for each place of keys."""
        name = text if text in self.known else " ".join(text.split()).strip(" .,;")[:LONGEST_ID].strip() or text
        return name if name in self.known else self._places.setdefault(fold(name), name)


def where(place: Place) -> str:
    return place.cell or f"line {place.line}"


def _is_typed(cell: Cell) -> bool:
    """And not filled in from a merged cell above."""
    cells = cell.sheet.rows[cell.row]
    return cell.column < len(cells) and bool(cells[cell.column])


def _shown(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return show_number(value) if isinstance(value, float) else str(value)


def _same(name: str, one: object, other: object) -> bool:
    return same_place(str(one), str(other)) if name in ("kept", "spare") else fold(str(one)) == fold(str(other))


def same_place(one: str, other: str) -> bool:
    """`w kontenerze` and `w szafie kontenera` are one place: all the words of one are in the other, in some form."""
    fewer, more = sorted((_place_words(one), _place_words(other)), key=len)
    return all(any(_same_word(word, candidate) for candidate in more) for word in fewer)


def _place_words(text: str) -> list[str]:
    words = pattern("depot").sub("depot", without(text, "keeping", "key", "number")).split()
    # A lone letter at the end names the place, as in "szafa A".
    return [word for word in words if not pattern("filler").fullmatch(word) or (len(word) == 1 and word is words[-1])]


def _same_word(one: str, other: str) -> bool:
    stem = max(3, min(len(one), len(other)) - 2)
    return one == other or (one.isalpha() and other.isalpha() and len(one) >= stem and one[:stem] == other[:stem])
