"""Where stations, packs and amendments are found: the user's folder first, then the built-in ones."""

import hashlib
import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Generic, Literal, TypeVar

import rozkaz.regulations
from rozkaz.rules.files.documents import Document, read_document
from rozkaz.rules.files.validation import validate
from rozkaz.rules.model.pack import Amendment, Pack, Provisions
from rozkaz.rules.model.station import Station
from rozkaz.rules.rulebook.cache import Cache
from rozkaz.rules.rulebook.faults import Faults
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import InputError, Place, Problem
from rozkaz.rules.text.spelling import fold, suggest

_say = Catalog(__file__)
P = TypeVar("P", bound=Provisions, covariant=True)

BUILT_IN = Path(rozkaz.regulations.__file__).parent
SUFFIXES = (".yaml", ".yml", ".json")
Shelf = Literal["station", "pack", "amendment"]
_FOLDERS: dict[Shelf, tuple[str, ...]] = {"station": ("stations",), "pack": ("pl", "hu"), "amendment": ("amendments",)}


@dataclass(frozen=True)
class Loaded(Generic[P]):
    model: P
    document: Document

    @cached_property
    def digest(self) -> str:
        examples = [rule.model_dump_json(include={"id", "examples"}) for rule in self.model.rules if rule.examples]
        return _sha256(self.rules_digest, *examples)

    @cached_property
    def rules_digest(self) -> str:
        """Of all but the rules' examples, which decide no verdict."""
        without = {"rules": {"__all__": {"examples"}}}
        return _sha256(self.model.model_dump_json(exclude_defaults=True, exclude=without))


def _sha256(*texts: str) -> str:
    return hashlib.sha256("".join(texts).encode()).hexdigest()


def load(model: type[P], document: Document) -> Loaded[P]:
    return Loaded(validate(model, document), document)


def shelf_of(data: object) -> Shelf | None:
    """What a file holds, by its entries. A plan, or another program's file, is none of the three."""
    if not isinstance(data, dict) or "id" not in data or "steps" in data:
        return None
    if data.keys() & (Amendment.model_fields.keys() - Pack.model_fields.keys()):
        return "amendment"
    return "station" if data.keys() & (Station.model_fields.keys() - Pack.model_fields.keys()) else "pack"


class Library:
    """The folder is read once, whole, so that a library never changes while it is in use.

    `documents` are further files, already read. A user's file replaces a built-in one with the same id.
    """

    #: Where the rulebooks made from it are kept between commands, if anywhere.
    cache: Cache | None = None

    def __init__(self, folder: Path | None = None, documents: Iterable[Document] = ()) -> None:
        self.folder = folder
        self._own: dict[Shelf, dict[str, Document]] = {shelf: {} for shelf in _FOLDERS}
        self._loaded: dict[tuple[Shelf, str], Loaded[Provisions]] = {}
        if folder is not None and not folder.is_dir():
            raise InputError(Problem(Place(str(folder)), _say("no-folder")))
        faults = Faults()
        for path in library_files(folder) if folder else ():
            with faults.at(Document(None, str(path))):
                self._shelve(read_document(path), faults)
        for document in documents:
            self._shelve(document, faults)
        faults.raise_any()

    def _shelve(self, document: Document, faults: Faults) -> None:
        if shelf := shelf_of(document.data):
            name = str(document.data["id"]).strip()
            if (first := self._own[shelf].setdefault(name, document)) is not document:
                faults.add(document.place("id"), _say("same-id", id=name, other=first.name))
        elif isinstance(document.data, dict) and "rules" in document.data and "format" in document.data:
            faults.add(document.place(), _say("no-id"))

    def names(self, shelf: Shelf) -> list[str]:
        return sorted({*self._own[shelf], *_built_in(shelf)})

    def core(self) -> tuple[Loaded[Pack], ...]:
        """The vocabulary and the physical rules, which every station has."""
        return tuple(self._read_built_in(Pack, path) for path in _core())

    def everything(self) -> Iterator[Loaded[Provisions]]:
        yield from self.core()
        yield from map(self.pack, self.names("pack"))
        yield from map(self.station, self.names("station"))
        yield from map(self.amendment, self.names("amendment"))

    def station(self, reference: object, within: Document | None = None) -> Loaded[Station]:
        return self._find("station", Station, reference, within)

    def pack(self, reference: object, within: Document | None = None) -> Loaded[Pack]:
        return self._find("pack", Pack, reference, within)

    def amendment(self, reference: object, within: Document | None = None) -> Loaded[Amendment]:
        return self._find("amendment", Amendment, reference, within)

    def _find(self, shelf: Shelf, model: type[P], reference: object, within: Document | None) -> Loaded[P]:
        """A reference is a name, the thing itself, or a path. Only a document with a folder may name a path.

        `within` is the part of a document that holds the reference.
        """
        within = within or Document(reference)
        if isinstance(reference, Loaded):
            return reference
        if isinstance(reference, model):
            return Loaded(reference, within)
        if isinstance(reference, dict):
            return load(model, within.part(reference))
        text = str(reference).strip()
        names = self.names(shelf)
        name = text if text in names else next((known for known in names if fold(known) == fold(text)), None)
        if name is not None:
            return self._named(shelf, model, name)
        if within.folder is not None and "\0" not in text and os.path.isfile(within.folder / text):  # noqa: PTH113
            return load(model, read_document(within.folder / text))
        raise InputError(Problem(within.place(), _say(f"unknown-{shelf}", name=text[:80]), suggest(text, names)))

    def _named(self, shelf: Shelf, model: type[P], name: str) -> Loaded[P]:
        if (shelf, name) not in self._loaded:
            if own := self._own[shelf].get(name):
                self._loaded[shelf, name] = load(model, own)
            else:
                self._loaded[shelf, name] = self._read_built_in(model, _built_in(shelf)[name])
        return self._loaded[shelf, name]  # type: ignore[return-value]

    def _read_built_in(self, model: type[P], path: Path) -> Loaded[P]:
        return _load_built_in(model, path)


def on_command_line(reference: str) -> Document:
    """Where a reference typed by the user stands: it may be a path, from the working folder."""
    return Document(reference, folder=Path())


def library_files(folder: Path) -> Iterator[Path]:
    for path in sorted(folder.rglob("*")):
        hidden = any(part.startswith((".", "~$")) for part in path.relative_to(folder).parts)
        if path.suffix.lower() in SUFFIXES and not hidden and path.is_file():
            yield path


@cache
def _built_in(shelf: Shelf) -> dict[str, Path]:
    """A built-in file is named after its id, so only those in use are read."""
    return {path.stem: path for folder in _FOLDERS[shelf] for path in (BUILT_IN / folder).glob("*.yaml")}


@cache
def _load_built_in(model: type[P], path: Path) -> Loaded[P]:
    return load(model, read_document(path))


@cache
def _core() -> list[Path]:
    return sorted((BUILT_IN / "core").glob("*.yaml"))
