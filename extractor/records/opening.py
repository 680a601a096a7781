"""Telling what kind of record a file is, and finding its tables."""

import re
import zipfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import dropwhile, islice
from pathlib import Path

from rozkaz.extractor.plans.moments import read_day
from rozkaz.extractor.plans.parts import Entry, Part, Workbook
from rozkaz.extractor.plans.reading import read_plan
from rozkaz.extractor.records.bodies import Line, csv_lines, part_lines, streamed_sheets, whole_sheets
from rozkaz.extractor.records.columns import column_of
from rozkaz.extractor.records.files import TextFile
from rozkaz.extractor.records.json_lines import JsonLines, opening_of
from rozkaz.extractor.records.plan_source import PlanSource
from rozkaz.extractor.records.table import Body, Table
from rozkaz.extractor.tables.delimited import CLOCK, separator_of
from rozkaz.extractor.tables.sheet import MAX_BYTES, MAX_UNPACKED, Sheet, cell_name, tidy
from rozkaz.rules.audit.source import Settings, Source
from rozkaz.rules.files.decoding import check_size, read_bytes
from rozkaz.rules.files.documents import Document
from rozkaz.rules.rulebook.library import Library
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import InputError, Location, Place, Problem, UnreadableError

_say = Catalog(__file__)

#: A workbook that unpacks to more is streamed. A smaller one is read whole, which also finds its merged cells.
LARGEST_WHOLE = 8 * 2**20
#: The headings are looked for in so many filled rows, among so many in all.
_HEAD, _HEAD_WITH_GAPS = 200, 20_000
_CELLS_OF_A_STEP = 4
_PACKED = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_DECLARED = re.compile(r'"?sep=(.)', re.I)
_CLOCK = re.compile(r"\d:\d\d")

#: Makes the body of a table, from the index of its sheet, its part, and the row at which the next part begins.
_Bodies = Callable[[int, Part, int | None], Body]


def open_record(path: Path, library: Library, settings: Settings) -> list[Source]:
    """The content decides the format. Only the beginning is read here."""
    if path.exists() and not path.is_file():
        raise InputError(Problem(Place(str(path)), _say("not-a-file")))
    if not path.is_file() or not path.stat().st_size:
        read_bytes(path, 0)
        raise InputError(Problem(Place(str(path)), _say("empty")))
    try:
        with path.open("rb") as file:
            packed = file.read(4) in _PACKED
    except OSError as error:
        raise InputError(Problem(Place(str(path)), _say("cannot-read", reason=error.strerror))) from None
    sources = _workbook(path) if packed else _text(TextFile(path))
    if sources is None:
        choices = {"station": settings.station, "date": settings.date, "amendments": settings.amendments}
        document = read_plan(read_bytes(path, MAX_BYTES), str(path), library, folder=path.parent, **choices)  # type: ignore[arg-type]
        return [PlanSource(document, path.stat().st_size)]
    return sources


def _text(file: TextFile) -> list[Source] | None:
    """None for a plan."""
    head, name, suffix = list(islice(file.lines(), _HEAD)), str(file.path), file.path.suffix.lower()
    if "\0" in "".join(head[:1]):
        raise InputError(Problem(Place(name), _say("not-a-record"), _say("formats")))
    objects = sum(line.lstrip().startswith("{") and line.rstrip().endswith(("}", "},")) for line in head[:3])
    if suffix in (".jsonl", ".ndjson") or (objects and head[0].strip() != "{" and suffix[:2] != ".y"):
        return None if "steps" in opening_of(file)[1] else [JsonLines(file)]
    if suffix in (".yaml", ".yml", ".json"):
        return None
    declared = _DECLARED.match(head[0]) if head else None
    separator = declared[1] if declared else separator_of("".join(head), True) or ","
    lines = partial(csv_lines, file, separator)

    def body(_: int, part: Part, __: int | None) -> Body:
        return Body(partial(_below, lines, part), partial(Place, name), file.size, file.share_read)

    return _tables(file.path, [_head(lines(), None, name)], body, whole=False)


def _workbook(path: Path) -> list[Source] | None:
    name, size = str(path), path.stat().st_size
    if _is_large_xlsx(path):
        heads = [_head(lines, title, name) for title, lines in streamed_sheets(path)]

        def lines(title: str | None) -> Iterator[Line]:
            return (line for _, rows in streamed_sheets(path, title) for line in rows)

        def streamed(_: int, part: Part, __: int | None) -> Body:
            title = part.sheet.name
            return Body(partial(_below, partial(lines, title), part), partial(_row, name, title), size // len(heads))

        return _tables(path, heads, streamed, whole=False)
    sheets = whole_sheets(path)

    def held(index: int, part: Part, end: int | None) -> Body:
        rows = range(_first_row(part), end or len(part.sheet.rows))
        body = partial(part_lines, path, index, part.top, part.headings, rows)
        return Body(body, partial(_row, name, part.sheet.name), size // len(sheets))

    return _tables(path, sheets, held, whole=True)


def _is_large_xlsx(path: Path) -> bool:
    with suppress(zipfile.BadZipFile, OSError, ValueError, NotImplementedError), zipfile.ZipFile(path) as archive:
        sizes = {member.filename: member.file_size for member in archive.infolist()}
        held = sum(size for member, size in sizes.items() if not member.startswith("xl/worksheets/"))
        check_size(held, MAX_UNPACKED // 4, str(path))
        # A sheet of real rows packs about twenty times.
        check_size(sum(sizes.values()), max(MAX_UNPACKED, 100 * path.stat().st_size), str(path))
        return "xl/workbook.xml" in sizes and sum(sizes.values()) > LARGEST_WHOLE
    return False


def _row(name: str, title: str | None, line: int) -> Place:
    return Place(name, line, cell_name(title, line - 1, 0))


def _head(lines: Iterator[Line], title: str | None, name: str) -> Sheet:
    filled = (line for line in islice(lines, _HEAD_WITH_GAPS) if any(line[1]))
    found = {number: [tidy(cell) for cell in cells] for number, cells, _ in islice(filled, _HEAD)}
    rows = [found.get(number, []) for number in range(1, max(found, default=0) + 1)]
    return Sheet(title, rows, lambda row, _: _row(name, title, row + 1) if title else Place(name, row + 1))


def _first_row(part: Part) -> int:
    """Past a second row of headings, or one that numbers the columns."""
    return part.rows[0] if part.rows else part.top + 1


def _below(lines: Callable[[], Iterator[Line]], part: Part) -> Iterator[Line]:
    first = _first_row(part)
    return dropwhile(lambda line: line[0] <= first, lines())


def _tables(path: Path, sheets: list[Sheet], body: _Bodies, whole: bool) -> list[Source] | None:
    """None for a plan or a key log, which has other tables than steps."""
    books = [Workbook([sheet]) for sheet in sheets]
    steps = [part for book in books for part in book.of("steps")]
    if others := [part for book in books for part in book.of("trains", "initial", "people", "loans")]:
        if any("station" in map(column_of, part.headings) for part in steps):
            raise InputError(Problem(others[0].heading(0).place, _say("other-table"), _say("use-rows")))
        return None
    # Steps under a heading that is not understood must not go unaudited.
    for part in (part for book in books for part in book.of("other")):
        if _holds_steps(part):
            raise InputError(Problem(part.heading(0).place, _say("no-action-column"), _say("columns")))
    if problems := [problem for book in books for problem in book.problems]:
        raise InputError(problems)
    if not steps:
        raise InputError(Problem(Place(str(path)), _say("no-action-column"), _say("columns")))
    shared = {key: entry for book in books if not book.of("steps") for key, entry in book.settings.items()}
    sources: list[Source] = []
    for index, book in enumerate(books):
        parts = book.of("steps")[: None if whole else 1]
        for part, after in zip(parts, [*parts[1:], None], strict=False):
            headings = list(dropwhile(lambda heading: not heading, reversed(part.headings)))[::-1]
            if "action" not in map(column_of, headings):
                return None
            opening = _opening(shared | book.settings, path)
            sources.append(Table(opening, headings, body(index, part, after.top if after else None)))
    return sources


def _holds_steps(part: Part) -> bool:
    """Its first row may be a title with a time in it, or else a step that has no heading at all."""
    first = list(filter(None, part.headings))
    if len(first) >= _CELLS_OF_A_STEP and any(map(CLOCK.fullmatch, first)) and not any(t[-1] == ":" for t in first):
        return True
    return any(_CLOCK.search(text) for row in part.rows[:_HEAD] for text in part.sheet.rows[row])


def _opening(settings: dict[str, Entry], path: Path) -> Document:
    data: dict[str, object] = {key: entry.text for key, entry in settings.items()}
    data |= {key: re.split(r"\s*[,;\n]\s*", settings[key].text) for key in data.keys() & {"amendments", "unrecorded"}}
    if "date" in settings:
        try:
            data["date"] = read_day(settings["date"].text)
        except UnreadableError as error:
            raise InputError(error.at(settings["date"].place)) from None
    places: dict[Location, Place] = {(key,): entry.place for key, entry in settings.items()}
    return Document(data, str(path), lambda at: places.get(at[:1], Place(str(path))), path.parent)
