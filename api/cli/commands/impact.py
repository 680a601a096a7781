"""`rozkaz impact`."""

import argparse
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path

from rozkaz.api import reports
from rozkaz.api.cli import options
from rozkaz.api.cli.commands.fix import seconds
from rozkaz.api.cli.output import Exit, show, warn
from rozkaz.api.reports.impact_html import impact_html
from rozkaz.api.reports.impact_text import impact_text
from rozkaz.api.reports.impact_xlsx import impact_xlsx
from rozkaz.rules.checking.binding import BoundPlan
from rozkaz.rules.files.writing import write_atomically
from rozkaz.rules.impact.editions import Edition, PlanSource, facing
from rozkaz.rules.impact.result import Review
from rozkaz.rules.impact.review import SECONDS, Comparison
from rozkaz.rules.rulebook.library import Library, on_command_line
from rozkaz.rules.text.messages import Catalog, Lang, Message
from rozkaz.rules.text.problems import InputError, Place, Problem

_say = Catalog(reports.__file__)

_RENDERERS: dict[str, Callable[[Review, Lang], str | bytes]] = {
    "text": impact_text,
    "json": lambda review, lang: review.model_dump_json(indent=2),
    "html": impact_html,
    "xlsx": impact_xlsx,
}
_BY_SUFFIX = {".json": "json", ".html": "html", ".htm": "html", ".xlsx": "xlsx"}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("plans", nargs="*", type=Path, metavar="PLAN", help="the plans to replay under both rulebooks")
    compared = parser.add_argument_group("what to compare")
    compared.add_argument("--amendment", action="append", default=[], metavar="A", help="a name or a file; may repeat")
    compared.add_argument("--from", dest="start", type=options.date, metavar="DATE", help="the rules of this day")
    compared.add_argument("--to", dest="end", type=options.date, metavar="DATE", help="against those of this day")
    compared.add_argument("--old", type=Path, metavar="DIR", help="this library folder")
    compared.add_argument("--new", type=Path, metavar="DIR", help="against this one")
    parser.add_argument("--station", help="a name or a file, in place of each plan's own station")
    parser.add_argument("--date", type=options.date, metavar="D", help="judge both by this day, not by each plan's")
    parser.add_argument("--explore", action="store_true", help="also search for hazards that the change opens")
    parser.add_argument("--seconds", type=seconds, help="the longest search for examples, and again for hazards")
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="write to .html, .xlsx, .json or .txt")
    options.add_reporting(parser, "html", "xlsx")


def run(args: argparse.Namespace) -> Exit:
    """Status 1 means that a compliant plan stops being so, or that a hazard is opened; 3, that one may be."""
    output, form = args.output, args.format
    if output:
        options.refuse_overwriting(output, *args.plans, *map(Path, args.amendment))
        form = _BY_SUFFIX.get(output.suffix.lower(), form) if form == "text" else form
    elif form == "xlsx":
        raise _misused(_say("xlsx-needs-file"), _say("add-output"))
    # Each edition reads the plans for itself, and what it leaves aside is told once.
    tell = cache(warn)
    plans = [PlanSource(str(path), partial(_bound, path, args, tell)) for path in args.plans]
    comparison = Comparison(plans, *_editions(args), None, args.lang)
    review = comparison.review(args.seconds or SECONDS)
    if args.explore:
        review = _explored(review, comparison, args)
    content = _RENDERERS[form](review, args.lang)
    if output:
        write_atomically(output, content)
        show("\n".join(review.summary))
        warn(_say("written", file=output).text(args.lang))
    elif isinstance(content, str):
        show(content)
    if review.regressed or review.opens_hazard:
        return Exit.FINDINGS
    return Exit.UNDETERMINED if any(hazard.status == "undecided" for hazard in review.hazards or ()) else Exit.DONE


def _explored(review: Review, comparison: Comparison, args: argparse.Namespace) -> Review:
    """Every station that the change touches, or only the one that was asked for."""
    from rozkaz.api.cli.exploration_text import search_progress
    from rozkaz.rules.impact import hazards

    asked = comparison.new.library.station(args.station, on_command_line(args.station)) if args.station else None
    pairs = [pair for name, pair in comparison.touched().items() if not asked or name == asked.model.id]
    limit = args.seconds or hazards.SECONDS
    with search_progress(limit, args.lang) as progress:
        return hazards.with_hazards(review, pairs, args.lang, limit, progress)


def _editions(args: argparse.Namespace) -> tuple[Edition, Edition]:
    """The ways of comparing may be combined, as for an amendment that comes with a new library."""
    given = {"--from": args.start, "--to": args.end, "--old": args.old, "--new": args.new}
    for one, other in (("--from", "--to"), ("--to", "--from"), ("--old", "--new"), ("--new", "--old")):
        if given[one] and not given[other]:
            raise _misused(_say("half-a-pair", given=one, missing=other), _say("what-to-compare"))
    for one, value, other in (("--date", args.date, "--from"), ("--library", args.library, "--old")):
        if value and given[other]:
            raise _misused(_say("not-together", one=one, other=other), _say("what-to-compare"))
    if not (args.amendment or args.start or args.old):
        raise _misused(_say("nothing-to-compare"), _say("what-to-compare"))
    old = Library(args.old or args.library)
    old, new = facing(old, Library(args.new)) if args.new else (old, old)
    amendments = tuple(map(on_command_line, args.amendment))
    return Edition(old, (), args.start or args.date), Edition(new, amendments, args.end or args.date)


def _bound(path: Path, args: argparse.Namespace, tell: Callable[[str], None], edition: Edition) -> BoundPlan:
    choices = {"amendment": [reference.data for reference in edition.amendments], "date": edition.date}
    return options.bound_plan(path, argparse.Namespace(**vars(args) | choices), edition.library, tell)


def _misused(message: Message, hint: Message) -> InputError:
    return InputError(Problem(Place(), message, hint))
