"""Work on regulations that is kept on disk between commands, as Python keeps bytecode.

An entry is found by a hash of all that it was made from, this program's own source included, and carries a checksum.
One that is missing, damaged or cannot be written costs time and nothing else.
"""

import hashlib
import io
import os
import pickle
import sys
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import VERSION

MOST_ENTRIES = 200
_SUFFIX = ".rozkaz-cache"
#: The packages whose code makes an entry, or defines what is in it.
_MAKERS = ("text", "files", "model", "language", "world", "rulebook")
_DATA_MODULES = (
    "rozkaz.rules.model.",
    "rozkaz.rules.language.",
    "rozkaz.rules.rulebook.probes",
    "rozkaz.rules.world.actions",
)


class Cache(NamedTuple):
    """`shared` are objects that an entry refers to and does not hold. Give the same ones to read it."""

    folder: Path

    def read(self, key: str, shared: Sequence[object] = ()) -> Any:
        """None if there is no sound entry."""
        path = self._path(key)
        with suppress(OSError, pickle.UnpicklingError):
            stored = path.read_bytes()
            if stored[:32] == _checksum(path, content := stored[32:]):
                return _Reader(content, shared).load()
        return None

    def write(self, key: str, value: object, shared: Sequence[object] = ()) -> None:
        path, content = self._path(key), io.BytesIO()
        with suppress(OSError, RecursionError):
            _Writer(content, shared).dump(value)
            self.folder.mkdir(0o700, parents=True, exist_ok=True)
            path.write_bytes(_checksum(path, content.getvalue()) + content.getvalue())
            if len(entries := list(self.folder.glob(f"*{_SUFFIX}"))) > MOST_ENTRIES:
                min(entries, key=lambda entry: entry.stat().st_mtime_ns).unlink()

    def _path(self, key: str) -> Path:
        return self.folder / (hashlib.sha256(_program() + key.encode()).hexdigest() + _SUFFIX)


def usual_cache() -> Cache | None:
    """`ROZKAZ_CACHE` names another folder, or with `off` none."""
    if (named := os.environ.get("ROZKAZ_CACHE", "")).lower() == "off":
        return None
    with suppress(RuntimeError):
        own = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
        return Cache(Path(named) if named else Path(own, "rozkaz"))
    return None


@cache
def _program() -> bytes:
    engine = Path(__file__).parent.parent
    sources = (path.read_bytes() for package in _MAKERS for path in sorted((engine / package).glob("*.py")))
    return hashlib.sha256(b"\0".join((sys.version.encode(), VERSION.encode(), *sources))).digest()


def _checksum(path: Path, content: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + content).digest()


class _Writer(pickle.Pickler):
    def __init__(self, file: io.BytesIO, shared: Sequence[object]) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        self._numbers = {id(item): number for number, item in enumerate(shared)}

    def persistent_id(self, item: object) -> int | None:
        return self._numbers.get(id(item))


class _Reader(pickle.Unpickler):
    """Makes dates and the engine's own data, and calls no function."""

    def __init__(self, content: bytes, shared: Sequence[object]) -> None:
        super().__init__(io.BytesIO(content))
        self._shared = shared

    def persistent_load(self, number: int) -> object:
        return self._shared[number]

    def find_class(self, module: str, name: str) -> type:
        if "." not in name and (module.startswith(_DATA_MODULES) or (module, name) == ("datetime", "date")):
            found = super().find_class(module, name)
            if isinstance(found, type) and found.__module__ == module:
                return found
        raise pickle.UnpicklingError(f"{module}.{name}")
