"""The rule language's grammar: text to an untyped tree."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import UnreadableError
from rozkaz.rules.text.values import UNITS

_say = Catalog(__file__)

MAX_LENGTH = 4000
MAX_NESTING = 30
COMPARISONS = ("==", "!=", "<=", ">=", "<", ">")
_RESERVED = frozenset(("and", "or", "not", "if", "then", "else", "in", "is", "has", "where"))
_TOKEN = re.compile(
    r"""\s*(?:(?P<number>[0-9]{1,12}(?:\.[0-9]{1,6})?(?![\w.]))
            |(?P<name>km/h|[^\W\d]\w*(?:-\w+)*)
            |(?P<parameter>\$\w+(?:[-.]\w+)*)
            |(?P<quoted>'[^']*'|"[^"]*")
            |(?P<sign>==|!=|<=|>=|[<>()\[\].,+-])
            |(?P<stray>\S+))""",
    re.VERBOSE,
)


class Node(NamedTuple):
    """`form` is the construct, `text` its name, operator or literal, and `parts` what it is made of."""

    form: str
    text: str = ""
    parts: tuple["Node", ...] = ()


def parse(text: str) -> Node:
    return _parsed(text)[0]


def names_in(text: str) -> tuple[str, ...]:
    """The bare names in an expression: all that its meaning can take from the step."""
    return _parsed(text)[1]


@lru_cache(maxsize=8192)
def _parsed(text: str) -> tuple[Node, tuple[str, ...]]:
    if len(text) > MAX_LENGTH:
        raise UnreadableError(_say("too-complex"), _say("name-a-fact"))
    parser = _Parser(text)
    node = parser.expression()
    if parser.next:
        raise parser.unexpected("and, or")
    return node, tuple(sorted(parser.names))


class _Parser:
    """`next` is the next token, or empty at the end."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.matches = list(_TOKEN.finditer(text.rstrip()))
        self.tokens = [*[match[0].lstrip() for match in self.matches], "", "", ""]
        self.position = self.nesting = 0
        self.next = self.tokens[0]
        self.names: set[str] = set()

    def kind(self) -> str | None:
        return self.matches[self.position].lastgroup if self.next else None

    def take(self) -> str:
        self.position += 1
        taken, self.next = self.next, self.tokens[self.position]
        return taken

    def accept(self, text: str) -> str:
        return self.take() if self.next == text else ""

    def expect(self, text: str) -> None:
        if not self.accept(text):
            raise self.unexpected(text)

    def unexpected(self, expected: str) -> UnreadableError:
        column = self.matches[self.position].end() - len(self.next) if self.next else len(self.text)
        key = "unexpected" if self.next else "ends-early"
        message = _say(key, found=self.next[:40], column=column + 1, text=self.text.strip()[:200])
        hint = _say("quote-ids") if self.kind() == "stray" and self.next[0].isdigit() else None
        return UnreadableError(message, hint or _say("expected", expected=expected))

    def deeper(self) -> None:
        self.nesting += 1
        if self.nesting > MAX_NESTING:
            raise UnreadableError(_say("too-complex"), _say("name-a-fact"))

    def expression(self) -> Node:
        return self.joined("or", self.conjunction)

    def conjunction(self) -> Node:
        return self.joined("and", self.clause)

    def joined(self, word: str, part: Callable[[], Node]) -> Node:
        parts = [part()]
        while self.next == word:
            self.take()
            parts.append(part())
        return Node(word, "", tuple(parts)) if len(parts) > 1 else parts[0]

    def clause(self) -> Node:
        outer = self.nesting
        self.deeper()
        if self.accept("not"):
            node = Node("not", parts=(self.clause(),))
        elif self.accept("if"):
            condition = self.expression()
            self.expect("then")
            then = self.expression()
            node = Node("if", parts=(condition, then, *([self.expression()] if self.accept("else") else [])))
        elif self.binds("every", "some", "no"):
            node = self.binder("has")
        else:
            node = self.comparison()
        self.nesting = outer
        return node

    def binds(self, *words: str) -> bool:
        return self.next in words and self.tokens[self.position + 2] == "in"

    def binder(self, joint: str) -> Node:
        form, name = self.take(), self.name()
        self.expect("in")
        source = self.sum()
        self.expect(joint)
        return Node(form, name, (source, self.expression()))

    def comparison(self) -> Node:
        left = self.sum()
        if self.next in COMPARISONS:
            return Node("compare", self.take(), (left, self.sum()))
        if self.accept("is"):
            negated = self.accept("not")
            if self.accept("empty"):
                left, right = Node("call", "count", (left,)), Node("number", "0")
            else:
                right = self.sum()
            return Node("compare", "!=" if negated else "==", (left, right))
        if self.next in ("not", "in"):
            negated = self.accept("not")
            self.expect("in")
            member = Node("in", parts=(left, self.sum()))
            return Node("not", parts=(member,)) if negated else member
        return left

    def sum(self) -> Node:
        outer = self.nesting
        node = self.path()
        while self.next in ("+", "-"):
            self.deeper()
            node = Node("sum", self.take(), (node, self.path()))
        self.nesting = outer
        return node

    def path(self) -> Node:
        outer = self.nesting
        node = self.atom()
        while self.next == ".":
            self.take()
            self.deeper()
            node = Node("fact", self.name(), (node,))
        self.nesting = outer
        return node

    def atom(self) -> Node:
        kind = self.kind()
        if kind == "number":
            number = self.take()
            return Node("number", f"{number} {self.take()}" if self.next in UNITS else number)
        if kind in ("quoted", "parameter"):
            return Node(kind, self.take()[1 : -1 if kind == "quoted" else None])
        if self.accept("("):
            return self.closed_by(")")
        if self.accept("["):
            return self.listed()
        if self.binds("the", "those"):
            self.deeper()
            return self.binder("where")
        name = self.name()
        if self.accept("("):
            return Node("call", name, (self.closed_by(")"),))
        self.names.add(name)
        return Node("name", name)

    def closed_by(self, sign: str) -> Node:
        node = self.expression()
        self.expect(sign)
        return node

    def listed(self) -> Node:
        items: list[Node] = []
        while not self.accept("]"):
            if items:
                self.expect(",")
            items.append(self.expression())
        return Node("list", parts=tuple(items))

    def name(self) -> str:
        if self.kind() != "name" or self.next in _RESERVED:
            raise self.unexpected("speed, 20 km/h, train.length, '4+', $limit")
        return self.take()
