"""A library that is quick to start, for commands that only judge plans."""

import re
from functools import cache
from pathlib import Path

from rozkaz.rules.files.documents import Document, parse_document, read_document
from rozkaz.rules.rulebook.cache import Cache
from rozkaz.rules.rulebook.library import Library, Loaded, P, load

#: A rule's examples, as the built-in files lay them out.
_EXAMPLES = re.compile(r"\n    examples:(?:\n     .*)+")


class LeanLibrary(Library):
    """Built-in rules come without their examples, which are half of the text, and built-in documents without data."""

    def __init__(self, folder: Path | None = None, cache: Cache | None = None) -> None:
        super().__init__(folder)
        self.cache = cache

    def _read_built_in(self, model: type[P], path: Path) -> Loaded[P]:
        return _without_examples(model, path, self.cache)


@cache
def _without_examples(model: type[P], path: Path, kept: Cache | None) -> Loaded[P]:
    text = path.read_text(encoding="utf-8")
    if not (entry := kept and kept.read(text)):
        loaded = load(model, parse_document(_EXAMPLES.sub("", text), str(path)))
        entry = loaded.model, loaded.rules_digest
        if kept:
            kept.write(text, entry)
    loaded = Loaded(entry[0], Document(None, str(path), lambda part: _whole(path).place(*part), path.parent))
    vars(loaded)["rules_digest"] = entry[1]
    return loaded


_whole = cache(read_document)
