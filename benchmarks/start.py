"""A cold `rozkaz check` of the Grodków plan, against importing spaCy: `python benchmarks/start.py`."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROUNDS = 31
PLAN = Path(__file__).parent.parent / "fixtures" / "plans" / "grodkow-service.yaml"
COMMANDS = {"rozkaz check": (["-m", "rozkaz.api", "check", str(PLAN)], 1), "import spacy": (["-c", "import spacy"], 0)}


def seconds(name: str, environment: dict[str, str]) -> float:
    arguments, status = COMMANDS[name]
    start = time.perf_counter()
    run = subprocess.run([sys.executable, *arguments], env=environment, capture_output=True, text=True)
    if run.returncode != status or run.stderr:
        raise SystemExit(f"{name} failed: {run.stderr}")
    return time.perf_counter() - start


def main() -> None:
    """The first round writes Python's bytecode and Rozkaz's cache, and is not counted."""
    with tempfile.TemporaryDirectory() as folder:
        kept = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": folder, "ROZKAZ_CACHE": folder}

        def round_(number: int) -> list[float]:
            empty = kept | {"ROZKAZ_CACHE": str(Path(folder, f"empty{number}"))}
            return [seconds("import spacy", kept), seconds("rozkaz check", kept), seconds("rozkaz check", empty)]

        rounds = [round_(number) for number in range(ROUNDS + 1)][1:]
    print(f"{'import spacy':30}{statistics.median(spacy for spacy, *_ in rounds):.2f} s")
    for column, name in enumerate(("rozkaz check", "the same with an empty cache"), 1):
        # The machine's speed drifts, so each round gives a ratio of its own.
        own, ratios = zip(*((times[column], times[column] / times[0]) for times in rounds), strict=True)
        print(f"{name:30}{statistics.median(own):.2f} s  {statistics.median(ratios):.2f}× (target: under 0.5)")


if __name__ == "__main__":
    main()
