"""The key register, wherever it is written: in a table of its own, beside the points, or in prose."""

import re
from functools import lru_cache
from typing import NamedTuple

from rozkaz.extractor.registers import notation
from rozkaz.extractor.registers.draft import Cell, Draft, Entry, Said, same_place
from rozkaz.extractor.registers.notation import KeyName, Position
from rozkaz.extractor.registers.prose import KeyList, split_key_remark
from rozkaz.extractor.registers.table import UNREAD, Row, Table
from rozkaz.extractor.tables.words import has, only, pattern, plain, unaccented
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.spelling import fold
from rozkaz.rules.world.layout import is_derailer

_say = Catalog(__file__)

#: The store of spares that a register ticks without naming their place.
SOMEWHERE = "spares"
_LONGEST_NAME = 60
_AND_SPARES = re.compile(r"\b(i|oraz|and|es|with|z) (kluczy |klucze |their )?(zapas|spare|tartalek)")


class _Claim(NamedTuple):
    """What the row of some points says of their key."""

    points: str
    cell: Cell
    place: str = ""
    position: Position | None = None


class KeyRegister:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.keys = draft.entries["key"]
        self._claims: list[_Claim] = []
        self._spares: list[tuple[list[KeyName], str, Cell]] = []
        self._named: list[tuple[KeyName, Cell]] = []
        self._no_spare: list[tuple[Entry, Cell]] = []
        #: Keys in brackets, with the key in front of them, whose place and spare are also theirs.
        self._bracketed: dict[str, str] = {}
        #: The same holds for a released key until a row of its own describes it.
        self._rowless: dict[str, str] = {}

    def read_table(self, table: Table) -> None:
        heading = table.heading(table.block.id_column)
        entered: list[tuple[Row, KeyName, Entry]] = []
        for row in table.rows():
            names = self._names(row)
            marks = (heading, row.text("id"), row.text("type"))
            if not self.draft.literal and (_lists_spares(row.section, "spare" in table.columns) or _is_spare(*marks)):
                self._spares.append((names, row.value("kept") or row.value("spare") or SOMEWHERE, row.cell()))
            else:
                entered += ((row, name, key) for name, key in self._enter(names, row.cell()))
        # Only now, so that a row can refer to a key further down.
        for row, name, key in entered:
            for value, cell in table.in_use(row):
                self.draft.state(key, "in_use", value, cell)
            if name.released_by is None:
                self._describe(row, key)
                self.draft.add_note(key, row.note(self._target(row, name, key), row.value("type")))

    def read_beside_points(self, row: Row, points: str) -> None:
        sign = notation.read_position(row.text("key"))
        text = "" if sign else row.value("key")
        names = notation.read_keys(text)
        if text and not names:
            self.draft.error(row.cell("key"), _say("bad-key", value=text[:60]))
        elif names or row.text("key") == "+" or row.value("releases") or row.value("kept") or row.value("spare"):
            position = sign or notation.read_position(row.text("normal"))
            for name, key in self._enter(names or [KeyName(points, position)], row.cell("key")):
                if name.released_by is None:
                    self._describe(row, key)

    def read_list(self, listed: KeyList, cell: Cell) -> None:
        if not listed.place and listed.in_use is not False and not listed.spare:
            self._named += ((name, cell) for name in listed.keys)
        elif listed.spare:
            self._spares.append((listed.keys, listed.place or SOMEWHERE, cell))
        else:
            for name, key in self._enter(listed.keys, cell):
                if listed.place and name.released_by is None:
                    self.draft.state(key, "kept", self.draft.place(listed.place), cell)
                if listed.in_use is not None:
                    self.draft.state(key, "in_use", listed.in_use, cell)

    def remark(self, points: str, text: str, cell: Cell) -> None:
        place, position = split_key_remark(text)[1], _position_named(text)
        if (place and not has(text, "spare")) or position:
            self._claims.append(_Claim(points, cell, place, position))

    def _names(self, row: Row) -> list[KeyName]:
        text = row.text("id")
        if text in self.draft.known:
            return [KeyName(text, None, verbatim=True)]
        names = notation.read_keys(text) or notation.read_keys(_without_spare(text))
        if has(text, "releases", "released-by") and len(names) == 1 and text[0] in "*(":
            # A footnote, whose key is not the one that it is about.
            self.draft.error(row.cell(), _say("release-in-remark", value=text[:80]))
            return []
        if len(names) == 1 and names[0].position is None:
            opened = notation.read_keys(row.value("opens"))
            position = notation.read_position(row.text("position")) or (opened[0].position if opened else None)
            if opened and opened[0].points != names[0].points:
                return [KeyName(text, None, verbatim=True)]
            return [KeyName(names[0].points, position)]
        if not names and text != UNREAD:
            if any(map(str.isalpha, text)) and len(text) <= _LONGEST_NAME and not re.search(r"\d ?[+-]|\?", text):
                return [KeyName(" ".join(text.split()), None, verbatim=True)]
            shown = " | ".join(filter(None, row.cells)).replace(UNREAD, "?")[:100]
            self.draft.error(row.cell(), _say("bad-key", value=text[:60]) if text else _say("no-id", row=shown))
        return names

    def _id(self, name: KeyName) -> str:
        """A number without a sign is the key that those points have, or else their plus key."""
        if name.position:
            return name.id
        of_points = name.points[0].isdigit() or is_derailer(name.points) or name.points in self.draft.entries["points"]
        if name.verbatim or name.points in self.keys or not of_points:
            return name.points
        return f"{name.points}-" if f"{name.points}-" in self.keys and name.id not in self.keys else name.id

    def _enter(self, names: list[KeyName], cell: Cell) -> list[tuple[KeyName, Entry]]:
        entered = []
        for name in names:
            key = self.draft.entry("key", self._id(name), cell)
            if name.released_by:
                holder = self.keys[self._id(name.released_by)]
                self.draft.extend(holder, "releases", [key.id], cell)
                self._bracketed[key.id] = holder.id
            entered.append((name, key))
        return entered

    def _describe(self, row: Row, key: Entry) -> None:
        draft = self.draft
        self._rowless.pop(key.id, None)
        if place := row.value("kept"):
            draft.state(key, "kept", draft.place(place), row.cell("kept"))
        if "releases" in row.table.columns:
            released = [other.id for name, other in self._others(row, "releases") if name.released_by is None]
            self._rowless |= {name: key.id for name in released if self.keys[name].cell == row.cell("releases")}
            if released or not row.text("releases") or notation.is_nothing(row.text("releases")):
                draft.extend(key, "releases", released, row.cell("releases"))
        for _, holder in self._others(row, "released_by"):
            draft.extend(holder, "releases", [key.id], row.cell("released_by"))
        if "spare" in row.table.columns:
            self._spare(row, key)
        if not (draft.literal or row.value("releases") or row.value("released_by") or key.fields.get("releases")):
            for text, column in row.each("note"):
                if has(text, "releases", "released-by") and any(name.position for name, *_ in notation.key_spans(text)):
                    draft.error(row.at(column), _say("release-in-remark", value=text[:80]))

    def _others(self, row: Row, role: str) -> list[tuple[KeyName, Entry]]:
        if not (text := row.value(role)):
            return []
        names = [KeyName(name, None, verbatim=True) for name in self.draft.names(text)] or notation.read_keys(text)
        if not names:
            parts = [row.table.spellings.get(fold(part)) for part in re.split(r"[,;\n]", text)]
            names = (
                [(notation.read_keys(p) or [KeyName(p, None, verbatim=True)])[0] for p in parts if p]
                if all(parts)
                else []
            )
        if not names:
            self.draft.error(row.cell(role), _say("bad-key", value=text[:60]))
        return self._enter(names, row.cell(role))

    def _spare(self, row: Row, key: Entry) -> None:
        """The cell holds a place, a yes or no, a count, or the spare's own name."""
        said = [(text, column) for text, column in row.each("spare") if text != UNREAD]
        places = [(text, column) for text, column in said if text in self.draft.known or _is_place(text)]
        if places:
            self.draft.state(key, "spare", self.draft.place(places[0][0]), row.at(places[0][1]))
        elif any(not notation.is_nothing(text) for text, _ in said):
            self.draft.state(key, "spare", SOMEWHERE, row.cell("spare"))
        elif said:
            self._no_spare.append((key, row.cell("spare")))

    def _target(self, row: Row, name: KeyName, key: Entry) -> str:
        """What the key opens, and in which position. Returns what it could not use, for the note."""
        draft, text, written = self.draft, row.value("opens"), row.text("position")
        opened = draft.names(text) or [each.points for each in notation.read_keys(text)] or notation.references(text)
        position = notation.read_position(written)
        if name.verbatim:
            position = position or next((each.position for each in notation.read_keys(text)), None)
            if position:
                draft.state(key, "position", position, row.cell("position"))
            if text:
                draft.state(key, "opens", opened[0] if opened else draft.place(text), row.cell("opens"))
                if not opened:
                    draft.entry("lock", draft.place(text), row.cell("opens")).fields["kind"] = "group"
            return text if len(opened) > 1 else ""
        if position and name.position and position != name.position and row.value("position"):
            draft.disagree(key, "position", (key.id, row.cell()), (written, row.cell("position")))
        freed = [each for each in notation.read_keys(text) if each.position and each.points != name.points]
        if freed:
            draft.extend(
                key, "releases", [other.id for _, other in self._enter(freed, row.cell("opens"))], row.cell("opens")
            )
        elif opened and name.points not in opened and f"Wk{opened[0]}" != name.points:
            draft.disagree(key, "opens", (name.points, row.cell()), (text, row.cell("opens")))
        return "; ".join(filter(None, ("" if opened else text, "" if position else row.value("position"))))

    def settle(self) -> None:
        """Once all lists are read, compare what they say."""
        if not self.draft.literal:
            self._held_in_points()
            self._group_locks()
        holders = {name: key.id for key in self.keys.values() for name in key.fields.get("releases", ())}
        for names, place, cell in self._spares:
            self._settle_spares(names, place, cell)
        for name, holder in (self._rowless | self._bracketed).items():
            for field in ("kept", "spare"):
                if field in self.keys[holder].fields and field not in self.keys[name].fields:
                    source = self.keys[holder]
                    self.draft.state(self.keys[name], field, source.fields[field], source.cells[field])
        has_list = bool(self.keys)
        for claim in self._claims:
            self._settle_claim(claim, has_list)
        for named, cell in self._named:
            self._settle_named(named, cell, has_list)
        if self._no_spare and not any("spare" in key.fields for key in self.keys.values()):
            self.draft.said += (Said("key", key.id, cell, "spare", "none") for key, cell in self._no_spare[:1])
        self._declare_stores(holders)

    def _held_in_points(self) -> None:
        """`w zamku zwrotnicy 4` as a key's place means that the key of 4 releases it."""
        released = {name for key in self.keys.values() for name in key.fields.get("releases", ())}
        for key in self.keys.values():
            if key.id not in released and (points := _lock_named(key.fields.get("kept", ""))):
                holder = self._of_points(points)
                if holder and key.id[:-1] != points:
                    self.draft.extend(holder, "releases", [key.id], key.cells["kept"])
                elif key.id[:-1] == points and key.id.endswith("-") and f"{points}+" in self.keys:
                    self.draft.add_note(key, key.fields.pop("kept"))

    def _group_locks(self) -> None:
        """A key with a name of its own that releases others must turn in something, or they would be free."""
        for key in self.keys.values():
            if key.fields.get("releases") and "opens" not in key.fields and key.id[-1] not in "+-":
                key.fields["opens"] = f"{key.id} (lock)"
                self.draft.entry("lock", key.fields["opens"], key.cell).fields["kind"] = "group"

    def _of_points(self, points: str) -> Entry | None:
        return self.keys.get(f"{points}+") or self.keys.get(f"{points}-")

    def _settle_spares(self, names: list[KeyName], place: str, cell: Cell) -> None:
        for name in names:
            if (key := self.keys.get(self._id(name))) is None:
                self._settle_named(name, cell, True)
                continue
            self.draft.state(key, "spare", self.draft.place(place), cell)
            holder = name.released_by and self._id(name.released_by)
            if holder and holder in key.fields.get("releases", ()):
                versions = (f"{key.id} ({holder})", key.cells["releases"]), (f"{holder} ({key.id})", cell)
                self.draft.disagree(key, "releases", *versions)

    def _settle_claim(self, claim: _Claim, has_list: bool) -> None:
        key = self._of_points(claim.points)
        if key is None and not has_list and claim.place:
            key = self.draft.entry("key", KeyName(claim.points, claim.position).id, claim.cell)
        if key is None:
            return
        if claim.place and not ("kept" in key.fields and same_place(key.fields["kept"], claim.place)):
            self.draft.state(key, "kept", self.draft.place(claim.place), claim.cell)
        if claim.position:
            self._settle_named(KeyName(claim.points, claim.position), claim.cell, True)

    def _settle_named(self, name: KeyName, cell: Cell, has_list: bool) -> None:
        if self._id(name) in self.keys:
            return
        if other := self._of_points(name.points):
            self.draft.disagree(other, "position", (other.id, other.cell), (name.id, cell))
        elif has_list:
            self.draft.said.append(Said("key", self._id(name), cell))
        elif name.position:
            self._enter([name] if not name.released_by or name.released_by.id in self.keys else [], cell)

    def _declare_stores(self, holders: dict[str, str]) -> None:
        for key in self.keys.values():
            for field in ("kept", "spare"):
                if (place := key.fields.get(field)) and place not in self.draft.entries["lock"]:
                    lock = self.draft.entry("lock", place, key.cells[field])
                    if not self.draft.literal and has(place, "sealed"):
                        lock.fields["kind"] = "sealed"
                    elif not self.draft.literal and key.id in holders and has(place, "lock", "depends"):
                        lock.fields["kind"] = "group"


@lru_cache(maxsize=64)
def _lists_spares(title: str, has_spare_column: bool) -> bool:
    return has(title, "spare") and not has_spare_column and not _AND_SPARES.search(plain(title))


def _is_spare(*marks: str) -> bool:
    return any(len(mark) > 3 and has(mark, "spare") for mark in marks)


def _without_spare(text: str) -> str:
    word = pattern("spare").search(unaccented(text))
    return (text[: word.start()] + text[word.end() :]).replace("()", "") if word else ""


@lru_cache(maxsize=1024)
def _is_place(text: str) -> bool:
    is_tick = notation.read_flag(text) is not None or text in ("x", "X") or only(text.lstrip("0123456789"), "detail")
    return not (is_tick or notation.is_nothing(text) or notation.read_keys(text))


@lru_cache(maxsize=1024)
def _position_named(text: str) -> Position | None:
    named = re.search(r"\b(minus|plus)", text.lower())
    return notation.read_position(named[1]) if named else None


@lru_cache(maxsize=1024)
def _lock_named(place: str) -> str | None:
    names = notation.references(place) if has(place, "lock", "points", "derailer") and not has(place, "store") else []
    return names[0] if len(names) == 1 else None
