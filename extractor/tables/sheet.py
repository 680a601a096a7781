"""A sheet: rows of text, whatever file they came from, and the limits on their size."""

import datetime as dt
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from rozkaz.extractor.tables.formats import MAX_BYTES as MAX_BYTES
from rozkaz.rules.text.messages import Catalog, Message
from rozkaz.rules.text.problems import Place, Problem, TooLargeError

_say = Catalog(__file__)

MAX_UNPACKED = 256 * 2**20
MAX_ROWS = 250_000
MAX_COLUMNS = 1_000
#: Rows times columns, from A1 to the last cell that holds anything.
MAX_CELLS = 10_000_000
#: The hidden sheet behind the drop-down lists of our own workbooks. Readers pass over it.
CHOICES_SHEET = "_choices"

_FULL_WIDTH: dict[int, int | None] = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_ODD_CHARACTERS = _FULL_WIDTH | dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200e\u200f\u2060\ufeff"))

#: A row and a column, both from 0.
At = tuple[int, int]


class Span(NamedTuple):
    """Merged cells, ends included. The text stands in the first."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True)
class Sheet:
    """Every cell is trimmed text: 3.0 is `3`, a date `2024-06-03`, a time `08:15`. Rows may differ in length."""

    name: str | None
    rows: list[list[str]]
    locate: Callable[[int, int], Place]
    merged: tuple[Span, ...] = ()
    #: Cells that the spreadsheet stores as dates, which is not always what was typed.
    dates: Mapping[At, dt.date] = field(default_factory=dict)
    #: Cells with no value to read: an error such as #REF!, or a formula that was never calculated.
    faults: Mapping[At, Message] = field(default_factory=dict)

    def place(self, row: int, column: int = 0) -> Place:
        return self.locate(row, column)


def tidy(text: str) -> str:
    """Without stray and invisible spaces. Line breaks inside stay, since they part the items of a list."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_ODD_CHARACTERS))
    if "\n" in text:
        return "\n".join(" ".join(words) for line in text.split("\n") if (words := line.split()))
    return " ".join(text.split())


def cell_name(sheet: str | None, row: int, column: int) -> str:
    letters, rest = "", column + 1
    while rest:
        rest, digit = divmod(rest - 1, 26)
        letters = chr(ord("A") + digit) + letters
    return f"{sheet}!{letters}{row + 1}" if sheet else f"{letters}{row + 1}"


def check_extent(rows: int, columns: int, place: Place) -> None:
    if rows > MAX_ROWS or columns > MAX_COLUMNS or rows * columns > MAX_CELLS:
        limits = _say("too-many-cells", rows=MAX_ROWS, columns=MAX_COLUMNS, cells=MAX_CELLS)
        raise TooLargeError(Problem(place, limits, _say("trim-sheet")))
