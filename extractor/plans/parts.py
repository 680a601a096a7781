"""The parts of a plan's workbook: its settings, and its tables of steps, trains, people and initial states."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from rozkaz.extractor.tables.delimited import is_whole_row
from rozkaz.extractor.tables.sheet import Sheet
from rozkaz.extractor.tables.words import corrected, has, is_ditto, only, without
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import Place, Problem

_say = Catalog(__file__)

Kind = Literal["steps", "loans", "trains", "people", "initial", "other"]
_SETTINGS = {
    "station": "station",
    "date": "date",
    "title": "title",
    "amendments": "amendments",
    "unrecorded": "unrecorded",
    "open-ended": "open_ended",
}
_LISTS = ("amendments", "unrecorded")
_ITEM = re.compile(r"[^\W\d][\w./-]*[./-]\w+")
_LABELLED = re.compile(r"([^:]{2,30}):\s*(.*)", re.S)


class Entry(NamedTuple):
    text: str
    sheet: Sheet
    row: int
    column: int

    @property
    def place(self) -> Place:
        return self.sheet.place(self.row, self.column)


@dataclass
class Part:
    kind: Kind
    sheet: Sheet
    top: int
    headings: list[str]
    rows: list[int] = field(default_factory=list)
    #: The row `1 2 3` under the headings, which is left out of `rows`.
    numbering: int | None = None

    def heading(self, column: int) -> Entry:
        return Entry(self.headings[column] if column < len(self.headings) else "", self.sheet, self.top, column)

    def records(self, problems: list[Problem]) -> Iterator[dict[int, Entry]]:
        """The filled cells of each row by column, with merged cells and dittos filled in from above."""
        sheet, above = self.sheet, dict[int, str]()
        spans: dict[int, list[tuple[int, int]]] = {}
        for span in sheet.merged:
            spans.setdefault(span.left, []).append((span.top, span.bottom))
        until = dict.fromkeys(spans, -1)
        ends = {(top, column): bottom for column, found in spans.items() for top, bottom in found}
        for row in self.rows:
            texts = {column: text for column, text in enumerate(sheet.rows[row]) if text}
            for column in until:
                if column in texts:
                    until[column] = ends.get((row, column), -1)
                elif row <= until[column]:
                    texts[column] = above[column]
            for column, text in texts.items():
                if (row, column) in sheet.faults and not is_ordinal(self.heading(column).text):
                    problems.append(Problem(sheet.place(row, column), sheet.faults[row, column]))
                elif column in above and is_ditto(text):
                    texts[column] = above[column]
            above |= texts
            yield {column: Entry(texts[column], sheet, row, column) for column in sorted(texts)}


def whole_row(entry: Entry) -> list[Problem]:
    """The problem with a cell that stands alone, if it is a row and no caption."""
    return [Problem(entry.place, _say("whole-row"), _say("split-row"))] if is_whole_row(entry.text) else []


def is_ordinal(heading: str) -> bool:
    return heading == "#" or only(heading, "ordinal", "number") or only(heading, "number")


class Workbook:
    def __init__(self, sheets: list[Sheet]) -> None:
        self.settings: dict[str, Entry] = {}
        self.parts: list[Part] = []
        #: Lines of text outside the tables.
        self.lines: list[Entry] = []
        self.problems: list[Problem] = []
        for sheet in sheets:
            if not (sheet.name or "").startswith("_"):
                self._scan(sheet)

    def of(self, *kinds: Kind) -> list[Part]:
        return [part for part in self.parts if part.kind in kinds]

    def _scan(self, sheet: Sheet) -> None:
        part, after_gap, skip = None, True, -1
        for row, cells in enumerate(sheet.rows):
            filled = [column for column, text in enumerate(cells) if text]
            in_steps = part is not None and part.kind in ("steps", "loans")
            if not filled or row == skip:
                after_gap = after_gap or not filled
            elif part and cells == sheet.rows[part.top]:
                continue
            elif (after_gap or not in_steps) and (header := _header(sheet, row, after_gap or part is None)):
                part, after_gap = header, False
                skip = row + 1 if header.headings != cells else -1
                self.parts.append(part)
            elif (
                not in_steps and (after_gap or not part or part.kind == "other") and self._settings(sheet, row, filled)
            ):
                part = None
            elif part and (in_steps or len(filled) > 1 or not after_gap):
                if part.rows or not _numbers_columns([cells[column] for column in filled]):
                    part.rows.append(row)
                else:
                    part.numbering = row
                after_gap = len(filled) == 1
            elif len(filled) == 1:
                self.lines.append(Entry(cells[filled[0]], sheet, row, filled[0]))
                self.problems += whole_row(self.lines[-1])
            else:
                part, after_gap = Part("other", sheet, row, cells), False
                self.parts.append(part)

    def _settings(self, sheet: Sheet, row: int, filled: list[int]) -> bool:
        """`Stacja: X` in one cell or in two. A row may hold several."""
        found, pending = False, [Entry(sheet.rows[row][column], sheet, row, column) for column in filled]
        while pending:
            label = pending.pop(0)
            match = _LABELLED.fullmatch(label.text)
            if not (name := _setting(match[1] if match else label.text)):
                self.lines += [label] if found else []
                if not found:
                    return False
                continue
            found, value = True, label._replace(text=match[2]) if match and match[2] else None
            if value is None and pending and not _setting(pending[0].text.partition(":")[0]):
                value = pending.pop(0)
            if value and name in _LISTS:
                self._lengthen(name, value, pending)
            elif value and self.settings.setdefault(name, value).text != value.text and name in ("station", "date"):
                self.problems.append(Problem(value.place, _say("set-twice", other=str(self.settings[name].place))))
        return found

    def _lengthen(self, name: str, value: Entry, pending: list[Entry]) -> None:
        """A list may go on in the next cells, an id or a file in each, or under a second label."""
        entries = [self.settings[name], value] if name in self.settings else [value]
        while pending and _ITEM.fullmatch(pending[0].text) and not _setting(pending[0].text):
            entries.append(pending.pop(0))
        self.settings[name] = entries[0]._replace(text=", ".join(dict.fromkeys(entry.text for entry in entries)))


def _setting(label: str) -> str | None:
    return next((name for meaning, name in _SETTINGS.items() if only(label, meaning, "name", "plan")), None)


def _numbers_columns(texts: list[str]) -> bool:
    return len(texts) > 1 and [text.rstrip(".") for text in texts] == [str(n + 1) for n in range(len(texts))]


def _header(sheet: Sheet, row: int, after_gap: bool) -> Part | None:
    cells = sheet.rows[row]
    if any(text[:1].isdigit() or text.endswith(":") for text in cells) or sum(map(bool, cells)) < 2:
        return None
    below = sheet.rows[row + 1] if row + 1 < len(sheet.rows) else []
    for headings in (_joined(cells, below), cells):
        if headings and (kind := _kind([corrected(text) for text in headings if text])):
            return Part(kind, sheet, row, headings) if after_gap or kind in ("steps", "loans") else None
    return None


def _joined(upper: list[str], lower: list[str]) -> list[str]:
    """A header in two rows, such as `Wydanie` over `data` and `godzina`. Empty if it is not one."""
    upper, lower = (cells + [""] * (max(len(upper), len(lower)) - len(cells)) for cells in (upper, lower))
    under_gaps = [text for above, text in zip(upper, lower, strict=True) if text and not above]
    words = ("time", "date", "person", "custodian", "number", "note", "key", "action", "role", "points", "track")
    if not under_gaps or any(map(str.isdigit, "".join(lower))) or not all(has(text, *words) for text in under_gaps):
        return []
    joined, group = [], ""
    for above, text in zip(upper, lower, strict=True):
        group = above or (group if text else "")
        joined.append(f"{group if not text or has(group, 'issued', 'returned') else ''} {text}".strip())
    return joined


def _kind(headings: list[str]) -> Kind | None:
    def some(*meanings: str) -> bool:
        return any(all(has(text, meaning) for meaning in meanings) and len(text.split()) < 8 for text in headings)

    if any(is_action(text) for text in headings):
        return "steps"
    if some("key") and some("issued") and some("returned"):
        return "steps" if some("issued", "returned") else "loans"
    if some("key") and all(any(only(text, end, "time") for text in headings) for end in ("from", "to")):
        return "loans"
    if some("key") and some("type") and (some("time") or some("date")):
        return "steps"
    if some("fact") and some("value"):
        return "initial"
    if any(only(text, "train", "number") for text in headings) and not some("time"):
        return "trains"
    return "people" if len(headings) == 2 and some("person") and some("role") else None


def is_action(heading: str) -> bool:
    return has(heading, "action") and not without(heading, "action", "type", "name", "key", "filler", "done")
