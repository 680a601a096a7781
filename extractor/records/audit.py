"""Auditing files, in this process or in several."""

import gc
import multiprocessing
import signal
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_EXCEPTION, ProcessPoolExecutor, wait
from contextlib import suppress
from pathlib import Path
from typing import Any

from rozkaz.extractor.records.opening import open_record
from rozkaz.rules.audit.network import Network, Share
from rozkaz.rules.audit.result import Audit, BadRow
from rozkaz.rules.audit.source import Settings
from rozkaz.rules.audit.summary import summarise
from rozkaz.rules.audit.tally import Tally
from rozkaz.rules.rulebook.lean import LeanLibrary
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import InputError, Place, Problem

_say = Catalog(__file__)

#: Told what share of the work is done, from 0 to 1.
Progress = Callable[[float], None]

#: In a job's process: each job's share done, and last of all whether to give up.
_board: Any = None


def audit(
    paths: Sequence[Path],
    settings: Settings | None = None,
    *,
    library: Path | None = None,
    jobs: int = 1,
    progress: Progress = lambda share: None,
) -> Audit:
    """Raises `InputError` if a file or every step is unreadable. The result is the same for any number of jobs."""
    settings, paths = settings or Settings(), list({path.resolve(): path for path in paths}.values())
    network = _network(paths, settings, library)
    if jobs == 1:
        tallies = network.run(Share(), progress)
    else:
        tallies = _in_parallel(network.shares(jobs), progress, paths, settings, library)
    result = summarise(tallies, [str(path) for path in paths], settings)
    if not result.totals.steps:
        nothing = Problem(Place(", ".join(result.files)), _say("no-steps"))
        raise InputError([*map(_problem, result.bad_rows[:10]), nothing])
    return result


def _problem(row: BadRow) -> Problem:
    hint = _say("as-given", text=row.hint) if row.hint else None
    return Problem(Place(row.file, row.line, row.cell), _say("as-given", text=row.message), hint)


def _network(paths: Sequence[Path], settings: Settings, folder: Path | None) -> Network:
    library, sources, problems = LeanLibrary(folder), [], list[Problem]()
    for path in paths:
        try:
            sources += open_record(path, library, settings)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return Network(sources, library, settings)


def _in_parallel(shares: Sequence[Share], progress: Progress, *task: Any) -> list[Tally]:
    board = multiprocessing.RawArray("d", len(shares) + 1)
    with ProcessPoolExecutor(len(shares), initializer=_join, initargs=(board,)) as pool:
        jobs = [pool.submit(_job, share, *task) for share in shares]
        try:
            while wait(jobs, 0.1, FIRST_EXCEPTION).not_done and not any(j.done() and j.exception() for j in jobs):
                progress(min(board[:-1]))
        finally:
            board[-1] = 1
        return [tally for job in jobs for tally in job.result()]


def _join(board: Any) -> None:
    global _board
    _board = board
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # What was inherited is not garbage, and looking through it would copy every page.
    gc.freeze()


class _CalledOffError(Exception):
    pass


def _job(share: Share, paths: Sequence[Path], settings: Settings, library: Path | None) -> list[Tally]:
    def progress(done: float) -> None:
        _board[share.job] = done
        if _board[-1]:
            raise _CalledOffError

    with suppress(_CalledOffError):
        return _network(paths, settings, library).run(share, progress)
    return []
