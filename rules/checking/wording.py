"""A breach put into words, with the facts behind it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from rozkaz.rules.checking.breach import Breach
from rozkaz.rules.checking.explanation import Explanation, Ground
from rozkaz.rules.checking.report import Evidence, Finding
from rozkaz.rules.language.types import object_type
from rozkaz.rules.model.base import Text
from rozkaz.rules.rulebook.probes import PLACEHOLDER
from rozkaz.rules.rulebook.rulebook import Rulebook
from rozkaz.rules.text.messages import Catalog, Lang
from rozkaz.rules.text.problems import Place
from rozkaz.rules.world.state import World

_say = Catalog(__file__)

MOST_FACTS = 12


@dataclass(frozen=True)
class Wording:
    rulebook: Rulebook
    lang: Lang

    def finding(
        self, breach: Breach, explanation: Explanation, world: World, step: int, train: str, place: Place
    ) -> Finding:
        rule, lang = breach.probe.rule, self.lang
        grounds = sorted(filter(self._worth_showing, explanation.grounds), key=lambda ground: not ground.cause)
        objects = tuple(dict.fromkeys(name for name, _ in explanation.objects))
        missing = () if breach.certain else self.missing(breach, explanation.grounds)
        if breach.certain:
            message, remedy = (self._fill(text, breach, explanation, world) for text in (rule.message, rule.remedy))
        elif not missing:
            message, remedy = _say("left-open", title=rule.title.get(lang)).text(lang), _say("judge-it").text(lang)
        else:
            message = _say("cannot-tell", title=rule.title.get(lang), missing=", ".join(missing)).text(lang)
            remedy = _say("supply", missing=", ".join(missing)).text(lang)
        facts = {fact.text: fact for fact in (*self._detail(breach), *(self._evidence(g, world) for g in grounds))}
        return Finding(
            step=step,
            rule=rule.id,
            severity=rule.severity,
            message=message,
            remedy=remedy,
            source=rule.source,
            facts=tuple(facts.values())[:MOST_FACTS],
            objects=objects,
            missing=missing,
            train=train or None,
            actor=breach.values.get("actor"),
            line=place.line,
            cell=place.cell,
        )

    def missing(self, breach: Breach, grounds: Sequence[Ground]) -> tuple[str, ...]:
        unknown = ("time" if ground.name == "now" else ground.name for ground in grounds if ground.value is None)
        return tuple(dict.fromkeys((*breach.missing, *unknown)))

    def _worth_showing(self, ground: Ground) -> bool:
        """The station's own lists, and the links from one object to the next, only lead to the facts that matter."""
        if ground.value is None or ground.of is None:
            return ground.value is None or ground.type.base != "object" or ground.cause
        declared = self.rulebook.body.facts[ground.name].value
        changes = declared.initial is not None or (declared.inverse_of or "").startswith("train.")
        layout = ground.name.startswith("place.") or (ground.type.many and not ground.name.startswith("train."))
        return changes or (ground.cause and not layout)

    def _fill(self, text: Text, breach: Breach, explanation: Explanation, world: World) -> str:
        lexicon, probe, lang = self.rulebook.lexicon, breach.probe, self.lang

        def filled(match: re.Match[str]) -> str:
            if match[1] == "objects":
                return ", ".join(dict.fromkeys(lexicon.show(name, type_, lang) for name, type_ in explanation.objects))
            if match[1] == "step":
                return self._steps(breach)
            value = probe.closures[match[1]](world.facts, breach.values)
            # A value is shown in its limit's unit, so that 360 s does not stand beside 8 min.
            shown_as = probe.terms.get("limit") if match[1] == "value" else None
            term = shown_as if shown_as is not None and shown_as.type.unit else probe.terms[match[1]]
            return lexicon.show(value, term.type, lang)

        return PLACEHOLDER.sub(filled, text.get(lang))

    def _steps(self, breach: Breach) -> str:
        return "; ".join(f"{step.id}) {step.text.get(self.lang)}" for step in breach.steps)

    def _detail(self, breach: Breach) -> list[Evidence]:
        if breach.detail is None:
            return []
        text = breach.detail.text(self.lang) + (f": {self._steps(breach)}" if breach.steps else "")
        value = tuple(step.id for step in breach.steps) or True
        since = f" ({_say('see-step', step=breach.since).text(self.lang)})" if breach.since else ""
        return [Evidence(fact=breach.detail.key, value=value, set_at=breach.since, text=text + since)]

    def _evidence(self, ground: Ground, world: World) -> Evidence:
        body, lexicon, lang = self.rulebook.body, self.rulebook.lexicon, self.lang
        set_at, when = world.set_at.get((ground.name, ground.of or "")), ""
        if ground.of is not None:
            kind, declared = ground.name.partition(".")[0], body.facts[ground.name].value
            noun = "derailer" if kind == "points" and world.get("points.derailer", ground.of) else kind
            name = lexicon.show(ground.of, object_type(kind), lang)
            subject = name if kind in ("station", "place", "lock", "device") else f"{lexicon.word(noun, lang)} {name}"
            label = f"{subject}, {declared.label.get(lang)}"
            if set_at or declared.initial is not None:
                when = f" ({(_say('set-at', step=set_at) if set_at else _say('from-start')).text(lang)})"
        elif ground.name.startswith("$"):
            label = body.parameters[ground.name[1:]].value.label.get(lang)
        else:
            label = lexicon.word(ground.name, lang)
        text = f"{label}: {lexicon.show(ground.value, ground.type, lang)}{when}"
        return Evidence(fact=ground.name, object=ground.of, value=ground.value, set_at=set_at, text=text)
