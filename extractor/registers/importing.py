"""A register file as a station, from end to end."""

import re
from collections.abc import Iterator
from pathlib import PurePath
from typing import Any

from rozkaz.extractor.registers import prose
from rozkaz.extractor.registers.across import upright
from rozkaz.extractor.registers.assembly import Assembly
from rozkaz.extractor.registers.draft import Cell, Draft, Said, where
from rozkaz.extractor.registers.equipment import is_about_keys, read_crossings, read_points, read_tracks
from rozkaz.extractor.registers.finding import Block, Contents, parts_of
from rozkaz.extractor.registers.keys import KeyRegister
from rozkaz.extractor.registers.notation import read_keys
from rozkaz.extractor.registers.remainder import REMAINDER_SHEET, known_ids, read_remainder, with_remainder
from rozkaz.extractor.registers.result import Imported, RegisterProblem, TableRead
from rozkaz.extractor.registers.routes import LockingTables
from rozkaz.extractor.registers.table import Table
from rozkaz.extractor.tables.reading import read_sheets
from rozkaz.extractor.tables.sheet import Sheet
from rozkaz.extractor.tables.words import language_of, only, plain
from rozkaz.rules.files.documents import Document
from rozkaz.rules.files.validation import validate
from rozkaz.rules.lint.lint import station_flaws
from rozkaz.rules.model.pack import Country
from rozkaz.rules.model.station import Station
from rozkaz.rules.rulebook.usual import usual_packs
from rozkaz.rules.text.messages import Catalog, Lang, Message
from rozkaz.rules.text.problems import InputError, Place, Problem

_say = Catalog(__file__)

_CAPITALISED = r"[A-ZĄĆŁŃÓŚŹŻÁÉÍÖŐÚÜŰ][^\W\d_]+"
_NAME = rf"({_CAPITALISED}(?:[ -]{_CAPITALISED}){{0,2}})"
_STATION_NAMES = (
    re.compile(rf"\b(?i:stacj[ai]|station|állomás)(?::|\b) *{_NAME}"),
    re.compile(rf"{_NAME} (?i:állomás|station)"),
)
_NEAR_KM = 0.25


def import_register(
    content: bytes,
    name: str | None = None,
    *,
    lang: Lang = "en",
    country: Country | None = None,
    station_id: str | None = None,
) -> Imported:
    """Raises `InputError` if the file cannot be opened or holds no register. All else is among the problems."""
    sheets = read_sheets(content, name)
    remainder = next((read_remainder(sheet) for sheet in sheets if sheet.name == REMAINDER_SHEET), None)
    reader = _Reader([sheet for sheet in sheets if sheet.name != REMAINDER_SHEET], Draft(known_ids(remainder)))
    reader.read()
    if not reader.tables and not reader.draft.entries["key"] and not remainder:
        unread = (Problem(remark.cell.place, remark.message) for remark in reader.draft.remarks[:5])
        raise InputError([Problem(Place(name), _say("no-register"), _say("expected-headings")), *unread])
    title, country = reader.station_name(), country or reader.country()
    own_id = station_id or plain(title or PurePath(name or "").stem).replace(" ", "-")[:100] or "station"
    assembly = Assembly(reader.draft, title or own_id)
    head: dict[str, Any] = {"id": own_id, "name": title, "country": country}
    data = head | {"packs": usual_packs(country)} | assembly.data
    data = with_remainder(assembly.data, remainder) if remainder else data
    document = Document(data, name, lambda path: assembly.place(data, path) or Place(name))
    station = validate(Station, document)
    findings = [flaw.finding(document.place(*flaw.path), lang) for flaw in station_flaws(station)]
    problems = [
        RegisterProblem(cell=where(cell.place), message=message.text(lang), severity=level)
        for level, cell, message in sorted(reader.draft.remarks, key=reader.position)
    ]
    problems += (
        RegisterProblem(
            cell=where(Place(line=f.line, cell=f.cell)), message=f.message, severity=f.severity, rule=f.rule
        )
        for f in findings
    )
    notes = () if remainder else (_say("rules-of", country=country, packs=", ".join(station.packs)), *reader.notes())
    return Imported(
        station=station,
        problems=tuple(problems),
        findings=tuple(findings),
        tables=tuple(map(_summary, reader.tables)),
        notes=tuple(note.text(lang) for note in notes),
        stated=data,
    )


def _summary(table: Table) -> TableRead:
    block = table.block
    return TableRead(
        cell=where(table.heading_cell(block.id_column).place),
        kind=block.reading.kind if block.reading else "",
        rows=len(block.rows),
        columns={table.heading(column): role for column, role in sorted(table.roles.items())},
    )


class _Reader:
    def __init__(self, sheets: list[Sheet], draft: Draft) -> None:
        self.draft, self.keys = draft, KeyRegister(draft)
        sheets = sheets if draft.literal else [each for sheet in sheets for each in upright(sheet)]
        self.parts = [part for sheet in sheets for part in parts_of(sheet, draft.known)]
        blocks = [block for _, contents in self.parts for block in contents.blocks]
        self.tables = [Table(block, draft) for block in blocks if block.reading and block.rows]
        self.others = [block for block in blocks if not block.reading]
        self.lines_unused = 0

    def read(self) -> None:
        """Each list is read after those that it refers to."""
        for table in self._of("tracks"):
            read_tracks(table, self.draft)
        for table in sorted(self._of("points"), key=is_about_keys):
            read_points(table, self.draft, self.keys)
        for table in self._of("crossings"):
            read_crossings(table, self.draft)
        for table in self._of("keys"):
            self.keys.read_table(table)
        locking = LockingTables(self.draft)
        for table in self._of("routes"):
            locking.read_table(table)
        for sheet, contents in self.parts:
            self._read_text(sheet, contents)
        self.keys.settle()
        locking.settle()
        for table in self.tables:
            self._report_columns(table)
        for block in self.others:
            self._report_table(block)

    def _of(self, kind: str) -> list[Table]:
        return [table for table in self.tables if table.block.reading and table.block.reading.kind == kind]

    def _read_text(self, sheet: Sheet, contents: Contents) -> None:
        lines = {number: " ".join(filter(None, sheet.rows[number])) for number in contents.text}
        used = set(contents.titles)
        for numbers, text in prose.paragraphs(list(lines.items())):
            cell = _first_cell(sheet, numbers[0])
            for listed in prose.key_lists(text):
                self.keys.read_list(listed, cell)
                used.update(numbers if listed.place else ())
            self.draft.said += (Said(kind, name, cell) for kind, name in prose.named_objects(text))
            for km in prose.crossing_kilometres(text):
                self._compare_crossing(km, cell)
        strays = {number for block in contents.blocks if block.reading for number in block.strays}
        # A document is mostly prose, and a line for each paragraph would bury what matters.
        is_document = len(lines) > (40 if sheet.name else 12)
        for number, text in lines.items():
            if number in strays and number not in used:
                self.draft.warn(_first_cell(sheet, number), _say("stray-row", text=text[:80]))
            elif number not in used and not (only(text, "none") or only(text, "route")):
                self.lines_unused += is_document
                if not is_document:
                    self.draft.warn(_first_cell(sheet, number), _say("text-unread", text=text[:80]))

    def _compare_crossing(self, km: float, cell: Cell) -> None:
        crossings = [entry for entry in self.draft.entries["crossing"].values() if "km" in entry.fields]
        if nearest := min(crossings, key=lambda entry: abs(entry.fields["km"] - km), default=None):
            if abs(nearest.fields["km"] - km) <= _NEAR_KM:
                self.draft.state(nearest, "km", km, cell)
            else:
                self.draft.said.append(Said("crossing", f"{km:.3f}", cell))

    def _report_columns(self, table: Table) -> None:
        for column in table.unknown:
            cell, heading = table.heading_cell(column), table.heading(column)
            if column == table.doubtful_use:
                self.draft.error(cell, _say("doubtful-use", heading=heading))
            elif _holds_what_matters(table, column):
                self.draft.error(cell, _say("unknown-column", heading=heading))
            else:
                self.draft.warn(cell, _say("unknown-column", heading=heading))
        for column in table.block.reading.guessed if table.block.reading else ():
            message = _say("guessed-column", heading=table.heading(column), field=table.roles[column])
            self.draft.warn(table.heading_cell(column), message)

    def _report_table(self, block: Block) -> None:
        headings = ", ".join(heading.text for heading in block.headings if heading.parts)
        name = (block.title.lstrip("#* ") or headings)[:80]
        self.draft.warn(_first_cell(block.sheet, block.top), _say("other-table", name=name, rows=len(block.rows)))

    def position(self, remark: tuple[str, Cell, Message]) -> tuple[str, int, int]:
        return remark[1].sheet.name or "", remark[1].row, remark[1].column

    def _titles(self) -> list[str]:
        return [" ".join(sheet.rows[n]) for sheet, contents in self.parts for n in sorted(contents.titles)[:6]]

    def station_name(self) -> str | None:
        short = [title for title in self._titles() if len(title) < 120]
        names = (match[1] for title in short for pattern in _STATION_NAMES if (match := pattern.search(title)))
        return next(names, None)

    def country(self) -> Country:
        headings = [heading for table in self.tables for heading in table.block.headings]
        texts = [
            *(heading.text for heading in headings),
            *(text for heading in headings for text in heading.sample[:3]),
        ]
        texts += (" ".join(sheet.rows[number]) for sheet, contents in self.parts for number in contents.text[:20])
        return "hu" if language_of(texts) == "hu" else "pl"

    def notes(self) -> Iterator[Message]:
        assumed = dict(self.draft.assumed)
        entries = (entry for kind in ("track", "points") for entry in self.draft.entries[kind].values())
        assumed["assumed-in-use"] = [entry.id for entry in entries if "in_use" not in entry.fields]
        for key, names in assumed.items():
            if names:
                yield _say(key, names=", ".join(names[:12]) + (", …" if len(names) > 12 else ""))
        if self.lines_unused:
            yield _say("prose-unread", count=self.lines_unused)


def _holds_what_matters(table: Table, column: int) -> bool:
    """An unread column of keys or positions, or the ids of a second table that stands right beside the first."""
    if table.heading(column) == table.heading(table.block.id_column):
        return True
    texts = list(filter(None, table.distinct(column)))[:30]
    return 2 * sum(any(key.position for key in read_keys(text)) for text in texts) > len(texts)


def _first_cell(sheet: Sheet, row: int) -> Cell:
    return Cell(sheet, row, next((column for column, text in enumerate(sheet.rows[row]) if text), 0))
