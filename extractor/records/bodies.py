"""Getting at a table's rows without holding them all: CSV line by line, and a large workbook row by row."""

import csv
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from itertools import chain, islice
from pathlib import Path
from typing import Any

from rozkaz.extractor.plans.parts import Part
from rozkaz.extractor.records.files import TextFile
from rozkaz.extractor.tables.reading import read_sheets
from rozkaz.extractor.tables.sheet import MAX_BYTES, MAX_COLUMNS, Sheet
from rozkaz.extractor.tables.workbook import cell_text
from rozkaz.rules.audit.source import Flaw
from rozkaz.rules.files.decoding import read_bytes
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import InputError, Place, Problem

_say = Catalog(__file__)

#: A row's line, its cells, and what is wrong with it as a whole.
Line = tuple[int, list[str], Flaw | None]
_MOST_LINES_IN_ROW = 20


def csv_lines(file: TextFile, separator: str) -> Iterator[Line]:
    """A quotation mark left open spoils its own line, and not all those that follow."""
    lines: Iterator[tuple[int, str]] = enumerate(file.lines(), 1)
    ahead: list[tuple[int, str]] = []
    while entry := ahead.pop(0) if ahead else next(lines, None):
        number, line = entry
        if '"' not in line:
            yield number, line.rstrip("\n\x1a").split(separator), None
            continue
        cells = _quoted([line], separator)
        if cells is None:
            ahead += islice(lines, _MOST_LINES_IN_ROW - len(ahead))
            cells = _continued(line, ahead, separator)
        flaw = None if cells else Flaw("", _say("open-quote"), _say("quote-cell"))
        yield number, cells or line.replace('"', "").split(separator), flaw


def _quoted(lines: list[str], separator: str) -> list[str] | None:
    """None if a cell is still open at the end."""
    try:
        records = list(csv.reader(chain(lines, ["\n"]), delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return None
    return records[0] if len(records) == 2 else None


def _continued(line: str, ahead: list[tuple[int, str]], separator: str) -> list[str] | None:
    """A cell with line breaks in it, unless it would swallow what looks like another row."""
    for count in range(1, len(ahead) + 1):
        cells = _quoted([line, *(text for _, text in ahead[:count])], separator)
        if cells is not None:
            inner = (text for cell in cells for text in cell.split("\n")[1:])
            if any(text.count(separator) - text.count(f"{separator} ") > 1 for text in inner):
                return None
            del ahead[:count]
            return cells
    return None


def whole_sheets(path: Path) -> list[Sheet]:
    """Only the last workbook is kept, however many a record consists of."""
    status = path.stat()
    return _sheets(path, status.st_mtime_ns, status.st_size)


@lru_cache(maxsize=1)
def _sheets(path: Path, *_version: int) -> list[Sheet]:
    return read_sheets(read_bytes(path, MAX_BYTES), str(path))


def part_lines(path: Path, index: int, top: int, headings: list[str], rows: range) -> Iterator[Line]:
    """The rows of a workbook that was read whole, with merged cells filled in."""
    sheet, problems = whole_sheets(path)[index], list[Problem]()
    filled = [row for row in rows if any(sheet.rows[row])]
    for row, record in zip(filled, Part("steps", sheet, top, headings, filled).records(problems), strict=True):
        cells = [record[column].text if column in record else "" for column in range(max(record) + 1)]
        yield row + 1, cells, Flaw("", problems[0].message) if problems else None
        problems.clear()


def streamed_sheets(path: Path, only: str | None = None) -> Iterator[tuple[str, Iterator[Line]]]:
    """Each worksheet's title and rows. A formula is its stored value, and a merged cell's text is in its first row."""
    from rozkaz.extractor.records.worksheets import worksheets

    def lines(sheet: Any) -> Iterator[Line]:
        with _reading(path):
            for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
                cells = [v if type(v) is str else "" if v is None else cell_text(v, (0, 0), {}) for v in values]
                yield number, cells[:MAX_COLUMNS], None

    with _reading(path), path.open("rb") as file:
        for sheet in worksheets(file):
            if only in (None, sheet.title):
                yield sheet.title, lines(sheet)


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    # openpyxl warns of styles that it does not know, and has no error class of its own for a broken file.
    warnings.filterwarnings("ignore", module="openpyxl")
    try:
        yield
    except Exception as error:
        raise InputError(Problem(Place(str(path)), _say("cannot-read", reason=str(error)[:80]))) from error
