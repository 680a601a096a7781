"""Finding the tables of a sheet, and the text around them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from rozkaz.extractor.registers import notation
from rozkaz.extractor.registers.headings import Heading, Reading, best_reading
from rozkaz.extractor.tables.sheet import Sheet, Span
from rozkaz.extractor.tables.words import has, is_ditto, only, without

_SAMPLE_ROWS = 30
_TALLEST_HEADER = 3
_LONGEST_TITLE = 120
#: A sheet of something else is given up after this many rows in a row that could have been a header and were not.
_MOST_TRIES = 200
_SUBJECTS = ("points", "derailer", "key", "track", "route", "crossing")
_SECTION_WORDS = (*_SUBJECTS, "in-use", "disused", "negation", "filler", "spare", "depends", "none", "main", "side")
_LISTING = ("depends_on", "releases", "released_by", "points", "flank", "plus", "minus")
_COLUMN_NUMBER = re.compile(r"\(?-?(\d{1,3})(?:[.,]0)?[.)-]?")


@dataclass
class Block:
    """Rows under one header. Without a `reading`, it is a table of something else."""

    sheet: Sheet
    top: int
    title: str
    headings: list[Heading]
    reading: Reading | None
    height: int = 1
    rows: list[int] = field(default_factory=list)
    #: Lines within the table that head some of its rows, such as "Wykolejnice", by row.
    sections: dict[int, str] = field(default_factory=dict)
    #: Other lines of text between its rows.
    strays: list[int] = field(default_factory=list)

    @property
    def id_column(self) -> int:
        roles = self.reading.roles if self.reading else {}
        return next((column for column, role in roles.items() if role == "id"), 0)


@dataclass
class Contents:
    blocks: list[Block] = field(default_factory=list)
    #: Rows of running text, titles included.
    text: list[int] = field(default_factory=list)
    titles: set[int] = field(default_factory=set)


def parts_of(sheet: Sheet, known: frozenset[str]) -> Iterator[tuple[Sheet, Contents]]:
    """Tables that stand side by side, with an empty column between them, are each given a sheet of their own."""
    used = sorted({column for row in sheet.rows[:2000] for column, text in enumerate(row) if text})
    for gap in [column for column in used[2:-1] if column - 1 not in used][:8]:
        left, right = _columns(sheet, 0, gap), _columns(sheet, gap, None)
        found = [_Finder(part, known).contents() for part in (left, right)]
        if all(any(block.reading and block.reading.certain for block in each.blocks) for each in found):
            yield left, found[0]
            yield from parts_of(right, known)
            return
    yield sheet, _Finder(sheet, known).contents()


def _columns(sheet: Sheet, start: int, end: int | None) -> Sheet:
    return replace(sheet, rows=[[""] * start + row[start:end] for row in sheet.rows])


def _is_value(text: str) -> bool:
    """What stands in the body of a table, and never in a heading."""
    if len(text) > 40:
        return False
    is_flag = notation.read_flag(text) is not None and text.lower().rstrip(".") != "no"
    return (
        is_flag
        or is_ditto(text)
        or (text[0].isdigit() and not has(text, "key", "track"))
        or bool(notation.read_id(text) or notation.read_keys(text))
    )


def _count_columns(numbers: list[int], cells: int) -> bool:
    """Columns may have been moved since they were numbered, and one or two deleted."""
    slack = 2 if cells > 3 else 0
    return len(set(numbers)) == cells and min(numbers) <= 1 and max(numbers) <= cells + slack


def _names_subject(text: str) -> bool:
    return has(text, *_SUBJECTS) and not without(text, *_SUBJECTS, "number", "name", "filler")


class _Finder:
    def __init__(self, sheet: Sheet, known: frozenset[str]) -> None:
        self.sheet, self.rows, self.known = sheet, sheet.rows, known
        self.found = Contents()
        self.block: Block | None = None
        #: The lines of text since the last row of a table.
        self.lines: list[int] = []
        self.tries = 0
        self.spans: dict[int, list[Span]] = {}
        for span in sheet.merged:
            self.spans.setdefault(span.top, []).append(span)

    def contents(self) -> Contents:
        number, after_gap = 0, True
        while number < len(self.rows):
            filled = len(self.rows[number]) - self.rows[number].count("")
            height = 1
            if not filled:
                after_gap = True
            elif self._is_body(number, filled):
                self._add_row(number)
                after_gap = False
            elif block := self._header(number, after_gap):
                self._open(block)
                height, after_gap = block.height, False
            elif filled == 1:
                self.lines.append(number)
                self.found.text.append(number)
                after_gap = True
            elif self.block and not self._starts_another(number, after_gap):
                self._add_row(number)
                after_gap = False
            else:
                after_gap = self._other(number)
            number += height
        return self.found

    def _cell(self, number: int, column: int) -> str:
        return self.rows[number][column] if column < len(self.rows[number]) else ""

    def _is_body(self, number: int, filled: int) -> bool:
        if not (self.block and self.block.reading):
            return False
        name = self._cell(number, self.block.id_column)
        if name in self.known:
            return True
        if filled == 1 and self._goes_on_listing(number):
            return True
        if filled == 1 and self.lines:
            return bool(notation.read_id(name)) and self.lines[-1] in self.block.sections
        return (
            bool(name)
            and bool(notation.read_id(name) or notation.read_keys(name))
            and not self._is_matrix_header(number)
        )

    def _goes_on_listing(self, number: int) -> bool:
        """One more key or set of points, under those of the row above."""
        assert self.block is not None and self.block.reading is not None
        column, text = next((column, text) for column, text in enumerate(self.rows[number]) if text)
        follows = self.block.rows[-1:] == [number - 1] and self.block.reading.roles.get(column) in _LISTING
        return follows and len(text) <= _LONGEST_TITLE and bool(notation.read_keys(text))

    def _is_matrix_header(self, number: int) -> bool:
        first = next(filter(None, self.rows[number]))
        return len(first) > 4 and only(first, "route", "number", "name")

    def _add_row(self, number: int) -> None:
        assert self.block is not None
        for line in self.lines:
            text = self._text(line)
            if without(text, *_SECTION_WORDS):
                self.block.strays.append(line)
            else:
                self.block.sections[line] = text
                self.found.titles.add(line)
        self.lines = []
        if self.block.rows or not self._numbers_columns(number):
            self.block.rows.append(number)

    def _text(self, number: int) -> str:
        return " ".join(filter(None, self.rows[number]))

    def _numbers_columns(self, number: int) -> bool:
        """`1 2 3 4` under the header. In a table of nothing but numbers, it may as well be the first entry."""
        matches = [_COLUMN_NUMBER.fullmatch(text) for text in self.rows[number] if text]
        numbers = [int(match[1]) for match in matches if match]
        if len(matches) < 2 or not _count_columns(numbers, len(matches)):
            return False
        if len(numbers) < sum(map(bool, self.rows[number - 1])) and len(numbers) < 4:
            return False
        below = [text for text in self.rows[number + 1] if text] if number + 1 < len(self.rows) else []
        if len(numbers) > 3 or not all(map(notation.read_ids, below)):
            return bool(below) or len(numbers) > 3
        return numbers == sorted(numbers) and below[:1] == ["1"] and 0 not in numbers

    def _title(self) -> str:
        """The short lines just above, or else the sheet's name."""
        lines = [self._text(line) for line in self.lines[-2:] if len(self._text(line)) <= _LONGEST_TITLE]
        return next((line for line in reversed(lines) if has(line, *_SUBJECTS, "other-list")), self.sheet.name or "")

    def _open(self, block: Block) -> None:
        # Between two tables, only the last line is a title. Any other may be a spoilt row of the first.
        self.found.titles.update(self.lines[-1:] if self.found.blocks else self.lines)
        self.found.blocks.append(block)
        self.block, self.lines = block, []

    def _starts_another(self, number: int, after_gap: bool) -> bool:
        cells = [text for text in self.rows[number] if text]
        if any(map(_is_value, cells)):
            return False
        named_freely = self.block and self.block.reading and self.block.reading.kind in ("keys", "routes")
        headed = any(has(text, "number", "ordinal") and not any(map(str.isdigit, text)) for text in cells[:1])
        return headed or (after_gap and (not named_freely or bool(self.lines)))

    def _other(self, number: int) -> bool:
        """A table of something else, or a title in several cells. Returns whether it was the latter."""
        below = self.rows[number + 1] if number + 1 < len(self.rows) else []
        is_label = any(text.endswith(":") for text in self.rows[number])
        if is_label or not any(below) or self._header(number + 1, True):
            self.lines.append(number)
            self.found.text.append(number)
            return True
        self._open(Block(self.sheet, number, self._title() if self.lines else "", self._headings(number, 1), None))
        return False

    def _header(self, top: int, after_gap: bool) -> Block | None:
        cells = [text for text in self.rows[top] if text]
        if not self._may_start_header(top, cells) or self.tries > _MOST_TRIES:
            return None
        if self.block and not after_gap and not any(map(_names_subject, cells)):
            return None
        self.tries += 1
        best, title = None, self._title()
        for height in range(1, _TALLEST_HEADER + 1):
            if height > 1 and not self._continues_header(top, top + height - 1, best):
                break
            headings = self._headings(top, height)
            reading = best_reading(headings, title) if sum(bool(h.parts) for h in headings) > 1 else None
            if reading and (after_gap or reading.certain):
                best = Block(self.sheet, top, title, headings, reading, height)
        if best:
            self.tries = 0
        return best

    def _may_start_header(self, top: int, cells: list[str]) -> bool:
        if len(cells) == 1:
            # One heading over some of the columns, rather than a title over all of them.
            below = self.rows[top + 1] if top + 1 < len(self.rows) else []
            return any(below[: self.rows[top].index(cells[0])]) and len(cells[0].split()) <= 3
        values = sum(map(_is_value, cells))
        return not values or (
            not _is_value(cells[0]) and any(only(text, "route", "number", "name") for text in cells[:3])
        )

    def _continues_header(self, top: int, number: int, so_far: Block | None) -> bool:
        if number >= len(self.rows) or not (cells := [text for text in self.rows[number] if text]):
            return False
        if any(span.bottom >= number for span in self.spans.get(top, ())):
            return True
        first = so_far.id_column if so_far else next(column for column, text in enumerate(self.rows[top]) if text)
        if name := self._cell(number, first):
            is_heading = not without(name, *_SUBJECTS, "number", "name", "ordinal", "filler")
            return is_heading and not any(map(_is_value, cells)) and self._has_gaps(number - 1, number)
        # A locking table has the numbers of points as headings, and "in use" may be parted into yes and no.
        is_matrix = any(has(text, "route") for text in self.rows[top])
        subheadings = is_matrix or all(not _is_value(text) or notation.read_flag(text) is not None for text in cells)
        return subheadings and self._has_gaps(number - 1, number)

    def _has_gaps(self, upper: int, lower: int) -> bool:
        return any(text and not self._cell(upper, column) for column, text in enumerate(self.rows[lower]))

    def _headings(self, top: int, height: int) -> list[Heading]:
        width = max(len(row) for row in self.rows[top : top + height + _SAMPLE_ROWS])
        levels = [[self._cell(number, column) for column in range(width)] for number in range(top, top + height)]
        for depth, level in enumerate(levels[:-1]):
            spans = {
                c: span
                for span in self.spans.get(top + depth, ())
                for c in range(span.left, min(span.right + 1, width))
            }
            for column in range(1, width):
                # Without merged cells, a group's heading stands over its first column.
                grouped = (
                    spans[column].left < column
                    if column in spans
                    else not spans and any(lower[column - 1] and lower[column] for lower in levels[depth + 1 :])
                )
                if grouped and not level[column]:
                    level[column] = level[column - 1]
        body = list(self._sample(top + height))
        return [
            Heading(
                column,
                tuple(dict.fromkeys(level[column] for level in levels if level[column])),
                tuple(text for number in body if (text := self._cell(number, column))),
            )
            for column in range(width)
        ]

    def _sample(self, start: int) -> Iterator[int]:
        """The rows below a header, as far as they surely belong to it."""
        started = False
        for number in range(start, min(start + _SAMPLE_ROWS, len(self.rows))):
            cells = [text for text in self.rows[number] if text]
            if len(cells) > 1 and not self._numbers_columns(number):
                if started and not any(map(_is_value, cells)) and has(cells[0], "number", "ordinal"):
                    return
                started = True
                yield number
            elif started:
                return
