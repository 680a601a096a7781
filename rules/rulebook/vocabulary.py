"""Declared facts, actions and parameters, type-checked against each other and the station."""

import datetime as dt
import re
from dataclasses import dataclass
from functools import lru_cache

from rozkaz.rules.language.tree import TRUE, Const, Read, Var
from rozkaz.rules.language.typecheck import Names, Scope
from rozkaz.rules.language.types import BOOL, DECIMALS, KINDS, NOTHING, TIME, Type, named_type, object_type
from rozkaz.rules.model.base import Text
from rozkaz.rules.model.vocabulary import Action, ActionExtension, Effect
from rozkaz.rules.rulebook.faults import Entry, Faults
from rozkaz.rules.rulebook.overlay import Body
from rozkaz.rules.text.messages import Catalog
from rozkaz.rules.text.problems import UnreadableError
from rozkaz.rules.text.spelling import suggest
from rozkaz.rules.world.actions import END, TypedAction, TypedEffect, TypedField
from rozkaz.rules.world.layout import Layout

_say = Catalog(__file__)

_EACH = re.compile(r"\s*(\w+)\s+in\s+(.+)", re.S)
_TRAIN = object_type("train")
#: Fields that every step has. An action may declare `train` itself, to require it.
COMMON_FIELDS = {
    "now": TypedField(TIME),
    "actor": TypedField(object_type("role")),
    "train": TypedField(_TRAIN, default=Const(NOTHING, _TRAIN)),
}
#: Actions share their variables, so that a phrase checked for one is found at once for another.
_variable = lru_cache(1024)(Var)
_TAKEN = ("now", "actor", "time", "action", "note", "station")


def declare_names(body: Body, layout: Layout, date: dt.date, faults: Faults) -> Names:
    facts: dict[str, Type] = {}
    for name, fact in body.facts.items():
        with faults.at(fact, "type"):
            kind, _, attribute = name.partition(".")
            if kind not in KINDS or not attribute:
                raise UnreadableError(_say("bad-fact-name", name=name), suggest(kind, KINDS))
            facts[name] = named_type(fact.value.type)
    parameters: dict[str, Const] = {}
    for name, parameter in body.parameters.items():
        with faults.at(parameter, "unit"):
            type_, current = named_type(parameter.value.unit), parameter.value.on(date)
            if type_.base != "number":
                raise UnreadableError(_say("not-a-unit", name=parameter.value.unit))
            parameters[name] = Const(round(current.value * type_.factor, DECIMALS) if current else None, type_, name)
    faults.raise_any()
    derived = {name: fact.value.derived for name, fact in body.facts.items() if fact.value.derived is not None}
    names = Names(
        facts, derived, parameters, {kind: things for kind, things in layout.things.items() if kind != "train"}
    )
    for name, text in derived.items():
        with faults.at(body.facts[name], "is"):
            scope_of(names, name).expression(text, facts[name])
    return names


def scope_of(names: Names, fact: str) -> Scope:
    """In a fact's own definition, its object goes by the name of its kind."""
    kind = fact.partition(".")[0]
    return Scope(names, {kind: Var(kind, object_type(kind))})


def declare_actions(body: Body, names: Names, faults: Faults) -> dict[str, TypedAction]:
    for name, extension in body.extensions:
        if name not in body.actions:
            faults.add(extension.place(), _say("unknown-action", name=name), suggest(name, body.actions))
    states = {name for name, fact in body.facts.items() if fact.value.initial is not None}
    actions = {END: _ActionBuilder(names, states, faults).build(END, Action(name=Text(en=END)), [])}
    for name, entry in body.actions.items():
        parts: list[Entry[Action | ActionExtension]] = [entry]
        parts += [extension for extended, extension in body.extensions if extended == name]
        actions[name] = _ActionBuilder(names, states, faults).build(name, entry.value, parts)
    return actions


@dataclass
class _ActionBuilder:
    names: Names
    states: set[str]
    faults: Faults

    def build(self, name: str, declared: Action, parts: list[Entry[Action | ActionExtension]]) -> TypedAction:
        fields = dict(COMMON_FIELDS)
        for part in parts:
            for field_name, field in part.value.fields.items():
                with self.faults.at(part, "fields", field_name):
                    type_ = named_type(field.type)
                    own_train = field_name == "train" and type_ == _TRAIN
                    if field_name in _TAKEN or (field_name in fields and not own_train):
                        raise UnreadableError(_say("field-taken", name=field_name))
                    # A default reads the fields declared before it, so the order of `fields` is the order of filling.
                    fields.pop(field_name, None)
                    default = self.scope(fields).expression(field.default, type_) if field.default else None
                    fields[field_name] = TypedField(type_, field.required, default)
        scope, effects = self.scope(fields), []
        for part in parts:
            for number, effect in enumerate(part.value.effects):
                with self.faults.at(part, "effects", number):
                    effects.append(self.effect(effect, scope))
        return TypedAction(name, declared, fields, tuple(effects), scope)

    def scope(self, fields: dict[str, TypedField]) -> Scope:
        return Scope(self.names, {name: _variable(name, field.type) for name, field in fields.items()})

    def effect(self, effect: Effect, scope: Scope) -> TypedEffect:
        each = None
        if effect.each is not None:
            if not (match := _EACH.fullmatch(effect.each)):
                raise UnreadableError(_say("bad-each"))
            source = scope.expression(match[2])
            name, scope = scope.bind(match[1], source)
            each = (name, source)
        assignments = []
        for target_text, value_text in effect.set.items():
            target = scope.expression(target_text)
            if not isinstance(target, Read) or target.fact not in self.states:
                raise UnreadableError(_say("not-a-state", name=target_text))
            assignments.append((target, scope.expression(value_text, target.type)))
        condition = scope.expression(effect.condition, BOOL) if effect.condition else TRUE
        return TypedEffect(tuple(assignments), condition, each)
