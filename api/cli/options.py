"""Options that several commands share."""

import argparse
import datetime as dt
from collections.abc import Callable
from pathlib import Path
from typing import Any

from rozkaz.api.cli import spreadsheets
from rozkaz.api.cli.output import warn
from rozkaz.extractor.plans import reading
from rozkaz.extractor.tables.formats import MAX_BYTES
from rozkaz.rules.checking.binding import BoundPlan
from rozkaz.rules.files.decoding import read_bytes
from rozkaz.rules.files.documents import Document
from rozkaz.rules.rulebook.library import Library, on_command_line
from rozkaz.rules.text.messages import LANGUAGES, Catalog, Lang
from rozkaz.rules.text.problems import InputError, Place, Problem, UnreadableError
from rozkaz.rules.text.values import read_date

_say = Catalog(spreadsheets.__file__)


def add_reporting(parser: argparse.ArgumentParser, *more_formats: str) -> None:
    parser.add_argument("--format", type=str.lower, choices=("text", "json", *more_formats), default="text")
    parser.add_argument("--lang", type=str.lower, choices=LANGUAGES, default="en", help="the language of the report")
    add_library(parser)


def add_library(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--library", type=Path, metavar="DIR", help="your own stations, packs and amendments")


def add_rulebook(parser: argparse.ArgumentParser) -> None:
    """The options that `bound_plan` reads."""
    parser.add_argument("--station", help="a name or a file, in place of the plan's own station")
    parser.add_argument("--amendment", action="append", default=[], metavar="A", help="a name or a file; may repeat")
    parser.add_argument("--date", type=date, metavar="D", help="judge by the rules of this day, not the plan's")


def date(text: str) -> dt.date:
    try:
        return read_date(text)
    except UnreadableError as error:
        raise argparse.ArgumentTypeError(f"{error.message}. {error.hint}") from None


def read_plan(path: Path, args: argparse.Namespace, library: Library, tell: Callable[[str], None] = warn) -> Document:
    """YAML, JSON or a spreadsheet. What a spreadsheet holds besides the plan is told of on standard error."""
    lang: Lang = getattr(args, "lang", "en")
    return reading.read_plan(
        read_bytes(path, MAX_BYTES),
        str(path),
        library,
        folder=path.parent,
        on_skipped=lambda problem: tell(f"{problem.place}: {problem.message.text(lang)}"),
        **_choices(args),
    )


def bound_plan(path: Path, args: argparse.Namespace, library: Library, tell: Callable[[str], None] = warn) -> BoundPlan:
    return reading.bind_plan(read_plan(path, args, library, tell), library, **_choices(args))


def _choices(args: argparse.Namespace) -> dict[str, Any]:
    """What `add_rulebook` asks for. A command may lack some of it."""
    station = getattr(args, "station", None)
    return {
        "station": on_command_line(station) if station else None,
        "amendments": [on_command_line(name) for name in getattr(args, "amendment", ())],
        "date": getattr(args, "date", None),
    }


def xlsx_path(text: str) -> Path:
    if not text.lower().endswith(".xlsx"):
        raise argparse.ArgumentTypeError(f'"{text}" must end in .xlsx')
    return Path(text)


def refuse_overwriting(output: Path, *inputs: Path) -> None:
    if output.exists() and any(path.exists() and output.samefile(path) for path in inputs):
        raise InputError(Problem(Place(str(output)), _say("is-input"), _say("other-name")))
