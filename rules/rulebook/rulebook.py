"""The rules in force at one station on one date, ready to run."""

import datetime as dt
import hashlib
import threading
from bisect import bisect_right
from collections import OrderedDict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, TypeVar

from rozkaz.rules.language.tree import FALSE, TRUE, Compare, Const, Read, walk
from rozkaz.rules.language.typecheck import Names
from rozkaz.rules.language.types import NOTHING
from rozkaz.rules.model.pack import Amendment
from rozkaz.rules.model.rule import Procedure, Rule, StepRule
from rozkaz.rules.model.station import Station
from rozkaz.rules.rulebook.cache import Cache
from rozkaz.rules.rulebook.faults import Entry, Faults
from rozkaz.rules.rulebook.library import Library, Loaded
from rozkaz.rules.rulebook.normal_state import normal_state
from rozkaz.rules.rulebook.overlay import Body, Sources, gather, merge
from rozkaz.rules.rulebook.probes import Probe, lower
from rozkaz.rules.rulebook.vocabulary import declare_actions, declare_names
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.spelling import suggest
from rozkaz.rules.world.actions import END, TypedAction
from rozkaz.rules.world.layout import Layout
from rozkaz.rules.world.lexicon import Lexicon, Spellings
from rozkaz.rules.world.state import World

_say = Catalog(__file__)
T = TypeVar("T")

CACHED_RULEBOOKS = 64


@dataclass(frozen=True, eq=False)
class Rulebook:
    sources: Sources
    body: Body
    digest: str
    names: Names
    layout: Layout
    lexicon: Lexicon
    actions: Mapping[str, TypedAction]
    #: The rules in force, by id.
    rules: Mapping[str, Rule]
    #: For each action, what is tried on its steps.
    probes: Mapping[str, tuple[Probe, ...]]
    #: Shared by every plan: take a `copy()`.
    normal: World
    #: Packs whose first edition is later than the date.
    uncovered: tuple[str, ...]
    _built: dict[object, Any] = field(default_factory=dict, init=False)

    @property
    def station(self) -> Station:
        return self.sources.station.model

    @cached_property
    def action_spellings(self) -> Spellings:
        declared = {name: action.declared for name, action in self.actions.items() if name != END}
        return Spellings((name, (*action.name.spellings(), *action.aliases)) for name, action in declared.items())

    def built(self, make: Callable[["Rulebook"], T]) -> T:
        """What `make` builds from this rulebook, such as a channel, made once and kept with it."""
        if make not in self._built:
            self._built[make] = make(self)
        result: T = self._built[make]
        return result

    def only(self, ids: Iterable[str]) -> "Rulebook":
        """The same world, judged by some of the rules."""
        kept = set(ids)
        return replace(
            self,
            digest=hashlib.sha256(" ".join((self.digest, *sorted(kept))).encode()).hexdigest(),
            rules={name: rule for name, rule in self.rules.items() if name in kept},
            probes={action: tuple(p for p in probes if p.rule.id in kept) for action, probes in self.probes.items()},
        )


def assemble(sources: Sources, date: dt.date, cache: Cache | None = None) -> Rulebook:
    body, faults, station = merge(sources), Faults(), sources.station
    usual_roles = tuple(kind for kind in body.facts["role.kind"].value.type if kind != "other")
    layout = Layout(station.model, usual_roles)
    for path, message in layout.faults:
        faults.add(station.document.place(*path), message)
    names = declare_names(body, layout, date, faults)
    lexicon = Lexicon(body.words, layout.things, names.texts)
    rules = _in_force(body, date, faults)
    figures = sorted((name, const.value) for name, const in names.parameters.items())
    editions = [(name, entry.value.start) for name, entry in rules.items()]
    digest = hashlib.sha256(f"{[file.rules_digest for file in sources.files]}{figures}{editions}".encode()).hexdigest()

    shared = (names, TRUE, FALSE, *(entry.value for entry in (*rules.values(), *body.actions.values())))
    kept = cache and cache.read(digest, shared)
    actions, probes, texts = typed = kept or _typed(body, names, rules, faults)
    names.texts.update(texts)
    normal = normal_state(body, names, layout, lexicon, station.document, faults)
    # Regulations with a fault do not come this far, so they are checked afresh each time.
    if cache and not kept:
        cache.write(digest, typed, shared)
    return Rulebook(
        sources,
        body,
        digest,
        names,
        layout,
        lexicon,
        actions,
        {name: entry.value for name, entry in rules.items()},
        probes,
        normal,
        tuple(pack.model.id for pack in sources.packs if pack.model.start and date < pack.model.start),
    )


def _typed(
    body: Body, names: Names, rules: Mapping[str, Entry[Rule]], faults: Faults
) -> tuple[dict[str, TypedAction], dict[str, tuple[Probe, ...]], dict[str, str]]:
    """The actions, the probes of each, and the texts that they compare with."""
    actions = declare_actions(body, names, faults)
    probes: dict[str, list[Probe]] = {action: [] for action in actions}
    for probe in lower(list(rules.values()), actions, faults):
        probes[probe.action].append(probe)
    asking = {name: _asking_for_train(action, probes[name]) for name, action in actions.items()}
    return asking, {action: tuple(found) for action, found in probes.items()}, names.texts.copy()


def _asking_for_train(action: TypedAction, probes: Sequence[Probe]) -> TypedAction:
    """A step that names no train would slip past a rule about its train, unless the rule itself allows for none."""
    field_, train = action.fields["train"], action.scope.variables["train"]
    if not isinstance(field_.default, Const) or action.id == END:
        return action
    none = Const(NOTHING, train.type)
    for probe in probes:
        nodes = list(walk(probe.condition))
        about_train = probe.terms.get("@subject") == train or any(isinstance(n, Read) and n.of == train for n in nodes)
        if about_train and not any(isinstance(n, Compare) and (n.left, n.right) == (train, none) for n in nodes):
            return replace(action, fields={**action.fields, "train": replace(field_, required=True, default=None)})
    return action


def _in_force(body: Body, date: dt.date, faults: Faults) -> dict[str, Entry[Rule]]:
    rules: dict[str, Entry[Rule]] = {}
    for entry in body.rules:
        rule = entry.value
        if rule.draft or not rule.in_force(date):
            continue
        if (first := rules.setdefault(rule.id, entry)) is not entry:
            faults.add(entry.place("id"), _say("declared-twice", name=rule.id, other=first.origin))
        # These two switch a check off, so a misspelt or circular one must not pass.
        handed_over = [step.reported_by for step in rule.steps] if isinstance(rule, Procedure) else []
        for name in filter(None, (*handed_over, *(rule.exception_to if isinstance(rule, StepRule) else ()))):
            if name not in body.rule_ids or name == rule.id:
                known = sorted(body.rule_ids - {rule.id})
                faults.add(entry.place(), _say("unknown-rule", name=name), suggest(name, known))
    excepting = {name: e.value.exception_to for name, e in rules.items() if isinstance(e.value, StepRule)}
    for name in filter(lambda name: _reaches(name, excepting), excepting):
        faults.add(rules[name].place("exception_to"), _say("circular-exception", name=name))
    return rules


def _reaches(start: str, links: Mapping[str, Sequence[str]]) -> bool:
    seen: set[str] = set()
    pending = list(links[start])
    while pending:
        if (name := pending.pop()) not in seen:
            seen.add(name)
            pending += links.get(name, ())
    return start in seen


_lock = threading.Lock()
_recent: OrderedDict[object, Any] = OrderedDict()


def _remembered(key: object, make: Callable[[], T]) -> T:
    with _lock:
        if key in _recent:
            _recent.move_to_end(key)
            found: T = _recent[key]
            return found
    made = make()
    with _lock:
        _recent[key] = made
        while len(_recent) > 2 * CACHED_RULEBOOKS:
            _recent.popitem(last=False)
    return made


def rulebook_for(
    library: Library, station: Loaded[Station], date: dt.date, amendments: Sequence[Loaded[Amendment]] = ()
) -> Rulebook:
    """Rulebooks are kept by content, and shared by all the dates between two changes."""
    sources = gather(library, station, amendments)
    digest = sources.digest
    period = bisect_right(_remembered(digest, sources.turning_days), date)
    return _remembered((digest, sources.unrelated, period), lambda: assemble(sources, date, library.cache))
