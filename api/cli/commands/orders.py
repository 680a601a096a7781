"""`rozkaz orders`."""

import argparse
from pathlib import Path
from typing import get_args

from rozkaz.api.cli import options
from rozkaz.api.cli.output import Exit, show, show_json, warn
from rozkaz.rules.files.writing import write_atomically
from rozkaz.rules.orders.order import FormChoice
from rozkaz.rules.orders.paperwork import paperwork_for
from rozkaz.rules.rulebook.cache import usual_cache
from rozkaz.rules.rulebook.lean import LeanLibrary


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("plan", type=Path, metavar="PLAN")
    parser.add_argument("--forms", type=str.lower, choices=get_args(FormChoice), help="in place of the date's form")
    parser.add_argument("--first-number", type=_serial, default=1, metavar="N", help="where running numbers start")
    parser.add_argument("-o", "--output", type=_pdf, metavar="FILE.pdf", help="also write the forms, for printing")
    options.add_rulebook(parser)
    options.add_reporting(parser)


def run(args: argparse.Namespace) -> Exit:
    bound = options.bound_plan(args.plan, args, LeanLibrary(args.library, usual_cache()))
    work = paperwork_for(bound, args.forms, args.lang, args.first_number)
    if args.output:
        write_atomically(args.output, work.pdf())
    if args.format == "json":
        show_json(work.result.model_dump(mode="json"))
    else:
        show(work.text())
    if work.result.caution:
        warn(work.result.caution)
    return Exit.FINDINGS if work.result.withheld else Exit.UNDETERMINED if work.result.undetermined else Exit.DONE


def _serial(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 7 and int(text)):
        raise argparse.ArgumentTypeError(f"{text!r} is not a number from 1 to 999999")
    return int(text)


def _pdf(text: str) -> Path:
    """Any other name is more likely the plan's own, typed in the wrong place."""
    if not text.lower().endswith(".pdf"):
        raise argparse.ArgumentTypeError(f"{text!r} does not end in .pdf")
    return Path(text)
