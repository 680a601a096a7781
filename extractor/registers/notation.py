"""How the field writes things: `Wk-6`, `4+ (3+)`, `ze zwr. nr 401 i 402`, `728/859`, `nieczynna`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from rozkaz.extractor.tables.words import has, only, pattern, plain, unaccented, without
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import UnreadableError
from rozkaz.rules.text.values import means_unknown, read_number

_say = Catalog(__file__)

Position = Literal["normal", "reverse"]

_NUMBER = r"\d{1,6}(?:(?:ab|cd|[a-h])(?:/(?:ab|cd|[b-h]))?(?![^\W\d_]))?"
_PREFIX = r"(?:(?:wk|kss?|vs|ss)\.? ?[-–]? ?(?:nr\.? ?)?|(?-i:[A-Z][A-Za-z]?)(?<!Nr)(?<!NR)(?<!No)-?)"
_ROMAN = r"(?-i:(?=[IVX])X{0,3}(?:IX|IV|V?I{0,3})(?:/?[a-d])?)(?![^\W_])"
_ID = rf"(?:{_PREFIX})?{_NUMBER}"
_BEFORE = r"(?:(?<![^\W_])|(?<=nr))"
_ID_PARTS = re.compile(rf"({_PREFIX})?({_NUMBER}(?:[/-]{_NUMBER})?)(?:[.,]0+|\.)?", re.I)
_ROMAN_ID = re.compile(rf"({_ROMAN})\.?")
_REFERENCE = re.compile(rf"{_BEFORE}({_ID}(?:/{_ID})*)(?:[.,]0(?!\d))?(?!\w)", re.I)
_TRACK_REFERENCE = re.compile(rf"{_BEFORE}({_NUMBER}|{_ROMAN})(?!\w)", re.I)
#: A hyphen before a letter or a digit joins (`1-es`, `3-4`); any other is the sign.
_SIGN = r" ?\+|[-−–](?![^\W_])| [-−–](?= *(?:[,;()]|$))"
_KEY = re.compile(rf"([()])|{_BEFORE}({_ID}(?:/{_ID})?)(?:[.,]0(?!\d))?(?![^\W_])({_SIGN})?", re.I | re.M)
_SIGN_FIRST = re.compile(rf"(?<![^\s,;(])([-+−–])({_ID})(?![^\W_])", re.I)
_SIGN_IN_BRACKETS = re.compile(r" ?\( ?([-+−–]) ?\)")
_ARROW = re.compile(r"-+>|=>|[→⇒➔➜]")
_SQUARE_BRACKETS = str.maketrans("[]{}", "()()")
_HUNGARIAN_ENDING = re.compile(r"(?<=\w)\.?-(?:[aeoö]s|[a-z]?[ae]l)\w*")
_DASHES = re.compile(r"[-−–—_/. ]*")
_YES_OR_NO = re.compile(r"\b(?:tak nie|tak lub nie|t n|igen nem|i n|yes no|y n|or not|czy nie|vagy nem)\b")
_LENGTHS = re.compile(r"\s*(?:/|;|\n|\(|\)|, )\s*")
_THOUSANDS = re.compile(r"\d{1,2}[.,]\d{3}(?: ?m)?")
_TRACK_NAMED = re.compile(
    r"\b(?:tor(?:u|ze|em)?|track|km)\.? ?(?:nr|no)?\.? ?\d[\w.,/]*|\d+\.? (?:sz\. )?vagany(?!zar)"
)
_ROMAN_VALUES = {"I": 1, "V": 5, "X": 10}
#: No chain of keys is written in so few letters.
_LONE_KEY = 4
_AROUND_AN_ID = ("points", "derailer", "track", "key", "number", "filler")


@dataclass(frozen=True)
class KeyName:
    """`4+`, and the key in front of the brackets if it stands in them."""

    points: str
    position: Position | None
    released_by: "KeyName | None" = None
    #: A key with a name of its own, which then stands in `points`.
    verbatim: bool = False

    @property
    def id(self) -> str:
        return self.points + ("-" if self.position == "reverse" else "+")


@lru_cache(maxsize=1024)
def is_nothing(text: str) -> bool:
    """An empty cell, a dash, `Nie ma`, `niezależniona`."""
    if text.endswith("+") or (len(text) > 1 and text[-1].isdigit()):
        return False
    return bool(_DASHES.fullmatch(text)) or only(text, "none", "depends", "key", "spare", "lock") or only(text, "no")


def read_id(text: str) -> str | None:
    """One object's number in its usual spelling, or None if the text is anything else."""
    if text.isascii() and text.isdigit():
        return text if len(text) < 7 else None
    if match := _ID_PARTS.fullmatch(text):
        letters = "".join(filter(str.isalpha, match[1] or "")).lower().removesuffix("nr")
        return (letters.capitalize() if len(letters) > 1 else letters.upper()) + match[2].lower()
    match = _ROMAN_ID.fullmatch(text if text[:1].isupper() else text.upper())
    return match[1] if match else None


def read_ids(text: str) -> list[str]:
    """A cell that names objects and nothing else: `3`, `1, 2`, `zwrotnica nr 4`, `II. vágány`."""
    if found := read_id(text):
        return [found]
    text = _HUNGARIAN_ENDING.sub("", text)
    for finder in (_REFERENCE, _TRACK_REFERENCE):
        if (
            finder.search(text)
            and not without(finder.sub(" ", text), *_AROUND_AN_ID)
            and not re.search(r"[+?]|\d[.,]\d", text)
        ):
            return references(text) if finder is _REFERENCE else track_references(text)
    return []


def references(text: str) -> list[str]:
    """The points and derailers that a text names. `3/4` stays one name, for the caller to part."""
    found = []
    for match in _REFERENCE.finditer(text):
        name = read_id(match[1]) or match[1]
        found.append(f"Wk{name}" if name[0].isdigit() and _names_derailer(text, match) else name)
    return found


def _names_derailer(text: str, match: re.Match[str]) -> bool:
    """Polish and English put the noun before the number, Hungarian after it."""
    if len(text) < 8 or not has(text, "derailer"):
        return False
    before, after, nouns = (
        plain(text[: match.start()][-200:]),
        plain(text[match.end() :]),
        pattern("points", "derailer"),
    )
    leading = nouns.search(plain(_REFERENCE.split(text, 1)[0]))
    noun = nouns.findall(before)[-1:] if leading else nouns.findall(after)[:1]
    return bool(noun) and has(noun[0], "derailer")


def track_references(text: str) -> list[str]:
    return [read_id(name) or name for name in _TRACK_REFERENCE.findall(text)]


def without_tracks(text: str) -> str:
    """Without `tor nr 3`, whose number is not that of points."""
    for match in reversed(list(_TRACK_NAMED.finditer(unaccented(text)))):
        text = text[: match.start()] + text[match.end() :]
    return text


def arabic(name: str) -> str | None:
    """`IV` as `4`."""
    if not (match := re.fullmatch(r"([IVX]+)/?([a-d]?)", name)):
        return None
    values = [_ROMAN_VALUES[letter] for letter in match[1]]
    signed = (-value if value < following else value for value, following in zip(values, (*values[1:], 0), strict=True))
    return f"{sum(signed)}{match[2]}"


def signs_last(text: str) -> str:
    """`+4` and `4(+)` as `4+`."""
    return _SIGN_FIRST.sub(r"\2\1", _SIGN_IN_BRACKETS.sub(r"\1", text))


def key_spans(text: str) -> Iterator[tuple[KeyName, int, int]]:
    """Each key with where it stands. A key in brackets is released by the last one before them."""
    holders: list[KeyName | None] = []
    last = None
    for match in _KEY.finditer(text):
        if match[1] == "(":
            holders.append(last)
        elif match[1]:
            last = holders.pop() if holders else last
        else:
            position: Position | None = None if not match[3] else "normal" if "+" in match[3] else "reverse"
            last = KeyName(read_id(match[2]) or match[2], position, holders[-1] if holders else None)
            yield last, match.start(), match.end()


def _in_brackets(text: str) -> str:
    """`4+ [3+]`, `4+ → 3+` and `4+ zwalnia 3+` as `4+ (3+)`. Empty if it is not clear which key releases which."""
    chains = []
    for chain in re.split(r"[;\n]", text.translate(_SQUARE_BRACKETS)):
        links = _ARROW.split(chain)
        if len(links) == 1 and (verb := pattern("releases").search(unaccented(chain))):
            links = [chain[: verb.start()], chain[verb.end() :]]
        if len(links) == 1 or "(" in chain or not _KEY.search(links[0]):
            chains.append(chain)
        elif has(chain, "released-by") or any(len(_KEY.findall(link)) != 1 for link in links[:-1]):
            return ""
        else:
            chains.append(" (".join(links) + ")" * (len(links) - 1))
    return ";".join(chains)


def read_keys(text: str) -> list[KeyName]:
    """A cell that names keys and nothing else; otherwise none."""
    text = signs_last(_HUNGARIAN_ENDING.sub("", text))
    if len(text) > _LONE_KEY:
        text = _in_brackets(text)
    spans = list(key_spans(text))
    rest = _KEY.sub(" ", text)
    if "?" in rest or (any(map(str.isalnum, rest)) and without(rest, *_AROUND_AN_ID, "releases")):
        return []
    return [key for key, _, _ in spans]


def read_position(text: str) -> Position | None:
    sign = text.strip("()[]„”\"' oO*")
    if sign in ("+", "-", "−", "–"):
        return "normal" if sign == "+" else "reverse"
    besides = ("normal", "filler")
    plus, minus = only(text, "plus", *besides), only(text, "minus", *besides)
    return "reverse" if minus else "normal" if plus else None


@lru_cache(maxsize=1024)
def read_flag(text: str) -> bool | None:
    """A plain yes or no, or None."""
    if "?" in text or "." in text.rstrip(".") or "," in text:
        return {"1.0": True, "1,0": True, "0.0": False, "0,0": False}.get(text)
    if text in ("+", "✓", "✔", "☑") or only(text, "yes"):
        return True
    return False if only(text, "no") or only(text, "none") else None


@lru_cache(maxsize=1024)
def use_named(text: str) -> bool | None:
    """Whether a title or a remark speaks of things in use or of disused ones. None if of neither, or of both."""
    words = _YES_OR_NO.sub(" ", plain(text))
    disused, used = has(words, "disused"), has(words, "in-use")
    if not used:
        return False if disused and not has(words, "negation") else None
    if disused:
        # `wyłączona z eksploatacji` is one statement, and `czynna/nieczynna` two.
        return False if re.search(r"\bz (eksploat|uzyt|ruchu)|from (use|service)|hasznalatbol", words) else None
    return not has(words, "negation", "no")


@lru_cache(maxsize=1024)
def read_use(text: str) -> bool | None:
    """A cell that says `czynna` or `out of use`, and nothing that could change its sense."""
    rest = without(text, "in-use", "disused", "negation", "filler", "points", "derailer", "track", "key")
    return None if rest or "?" in text else use_named(text)


def read_length(text: str) -> float:
    """Of two lengths, one for each direction, the shorter."""
    parts = [part for part in _LENGTHS.split(text) if part]
    if not parts or any(map(_THOUSANDS.fullmatch, parts)):
        raise UnreadableError(_say("unclear-length", value=text))
    return min(read_number(part, "m") for part in parts)


def read_km(text: str) -> float | None:
    """`26.623`, `km 26,623`, `26+623`, or the Hungarian `266+23`, in hectometres and metres."""
    match = re.fullmatch(r"(?:km )?(\d{1,4})(?:([.,+])(\d{1,3}))?(?: km)?", unaccented(text))
    if match and match[2] == "+" and len(match[3]) == 2:
        return round(int(match[1]) / 10 + int(match[3]) / 1000, 3)
    return float(f"{match[1]}.{match[3] or 0}") if match else None


def is_unknown(text: str) -> bool:
    return len(text) < 12 and means_unknown(text)
