"""A cold `rozkaz check` of the Grodków plan, against importing spaCy: `python benchmarks/start.py`."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROUNDS = 15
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
    spacy, check, first = map(statistics.median, zip(*rounds, strict=True))
    print(f"import spacy                  {spacy:.2f} s")
    print(f"rozkaz check                  {check:.2f} s  {check / spacy:.2f}× (target: under 0.5)")
    print(f"the same with an empty cache  {first:.2f} s  {first / spacy:.2f}×")


if __name__ == "__main__":
    main()
