"""`rozkaz check`."""

import argparse
from pathlib import Path

from rozkaz.api.cli import options
from rozkaz.api.cli.output import VERDICT_STATUS, Exit, show, show_json, show_problems, worst
from rozkaz.api.cli.report_text import report_text
from rozkaz.rules.checking.check import report_on
from rozkaz.rules.files.writing import write_atomically
from rozkaz.rules.rulebook.cache import usual_cache
from rozkaz.rules.rulebook.lean import LeanLibrary
from rozkaz.rules.text.problems import InputError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("plans", nargs="+", type=Path, metavar="PLAN", help="YAML, JSON, xlsx, xls, ods or CSV")
    parser.add_argument("-o", "--output", type=options.xlsx_path, metavar="FILE.xlsx", help="also write the report")
    options.add_rulebook(parser)
    options.add_reporting(parser)


def run(args: argparse.Namespace) -> Exit:
    """A plan with bad input does not keep the others from being checked."""
    library, statuses, checked, refused = LeanLibrary(args.library, usual_cache()), [], [], []
    if args.output:
        options.refuse_overwriting(args.output, *args.plans)
    for path in args.plans:
        try:
            bound = options.bound_plan(path, args, library)
        except InputError as error:
            show_problems(error, args.lang)
            statuses.append(Exit.BAD_INPUT)
            refused.append((str(path), "\n".join(problem.text(args.lang) for problem in error.problems)))
        else:
            checked.append((bound, report_on(bound, args.lang)))
    if checked and args.output:
        from rozkaz.extractor.plans.report import report_xlsx

        write_atomically(args.output, report_xlsx(checked, args.lang, refused))
    if checked and args.format == "text":
        show("\n\n".join(report_text(report, bound, args.lang) for bound, report in checked))
    elif len(args.plans) > 1 and args.format == "json":
        show_json([{"plan": bound.document.name, **report.model_dump(mode="json")} for bound, report in checked])
    elif checked:
        show_json(checked[0][1].model_dump(mode="json"))
    return worst((*statuses, *(VERDICT_STATUS[report.verdict] for _, report in checked)))
