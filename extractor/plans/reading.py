"""A plan from any file. A spreadsheet becomes the same data as a YAML plan, with a cell for each part."""

import datetime as dt
from collections.abc import Callable, Sequence
from pathlib import Path

from rozkaz.extractor.tables.formats import is_tabular
from rozkaz.rules.checking.binding import BoundPlan, bind
from rozkaz.rules.files.documents import Document, parse_document
from rozkaz.rules.rulebook.library import Library
from rozkaz.rules.text.problems import Problem


class Staffed(Document):
    """A plan whose inline station is the one that was asked for, with the people that the plan names."""


def read_plan(
    content: bytes,
    name: str | None,
    library: Library,
    *,
    station: Document | None = None,
    date: dt.date | None = None,
    amendments: Sequence[Document] = (),
    folder: Path | None = None,
    on_skipped: Callable[[Problem], None] | None = None,
) -> Document:
    """`on_skipped` hears of text that is left aside.

    A sheet that names people carries its station inline, with a role for each of them. `bind_plan` allows for that.
    """
    if not is_tabular(content, name):
        return parse_document(content, name, folder)
    from rozkaz.extractor.plans.sheet_plan import SheetPlan
    from rozkaz.extractor.tables.reading import read_sheets

    plan = SheetPlan(read_sheets(content, name), name, folder)
    document = plan.read(library, station, date, amendments)
    if on_skipped:
        for problem in plan.skipped:
            on_skipped(problem)
    return Staffed(**vars(document)) if isinstance(document.data.get("station"), dict) else document


def bind_plan(
    document: Document,
    library: Library,
    *,
    station: Document | None = None,
    date: dt.date | None = None,
    amendments: Sequence[Document] = (),
) -> BoundPlan:
    """`bind`, for what `read_plan` returned when given the same station."""
    staffed = isinstance(document, Staffed)
    return bind(document, library, station=None if staffed else station, amendments=amendments, date=date)
