"""Make every random decision of an exam, version after version.

This runs in one process, in order, so the result depends on the seed and not on `--jobs`, and a
later version changes no earlier one.
"""

import random
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from generator import record
from generator.assembly.plan import Slot
from generator.bank.template import NumericAnswer, Template, TextAnswer
from generator.choices import Chooser, Offer, Target
from generator.errors import Warn
from generator.sampler import Sampler, Variant

_TRIES_FOR_A_NEW_ORDER = 30


@dataclass(frozen=True)
class ItemDraft:
    """`order` lists, from A to D, places in the offer; for words, 0 and 1 + an index of `wrong`."""

    order: list[int]
    offer: Offer | None


@dataclass(frozen=True)
class SituationDraft:
    slot: Slot
    variant: Variant
    items: list[ItemDraft]


@dataclass(frozen=True)
class VersionDraft:
    id: str
    student: str | None
    name: str
    situations: list[SituationDraft]


class Drafter:
    def __init__(self, templates: Mapping[str, Template], seed: int, warn: Warn) -> None:
        self._templates = templates
        self.samplers = {
            name: Sampler(template, seed, warn) for name, template in templates.items()
        }
        self._chooser = Chooser(seed)
        self._random = random.Random(f"order {seed}")
        self._orders: dict[tuple[int, ...], int] = {}
        self._key_places: list[int] = []
        self._count = 0

    def draft(
        self, slots: Sequence[Slot], student: str | None = None, name: str = ""
    ) -> VersionDraft:
        """Return the next version."""
        ordered = self._in_a_new_order(slots)
        variants = [self.samplers[slot.template].draw() for slot in ordered]
        return self.draft_from(ordered, variants, student, name)

    def draft_from(
        self,
        slots: Sequence[Slot],
        variants: Sequence[Variant],
        student: str | None = None,
        name: str = "",
    ) -> VersionDraft:
        pairs = list(zip(slots, variants, strict=True))
        offers = self._chooser.choose([self._targets(*pair) for pair in pairs])
        situations = [
            SituationDraft(slot, variant, self._items(slot, offered))
            for (slot, variant), offered in zip(pairs, offers, strict=True)
        ]
        self._count += 1
        return VersionDraft(record.version_id(self._count - 1), student, name, situations)

    def _in_a_new_order(self, slots: Sequence[Slot]) -> list[Slot]:
        """Shuffle within sections, to an order not used before or else the one used longest ago."""
        tried = {}
        for _ in range(_TRIES_FOR_A_NEW_ORDER):
            ordered = sorted(self._random.sample(slots, len(slots)), key=lambda slot: slot.section)
            numbers = tuple(slot.number for slot in ordered)
            tried[numbers] = ordered
            if numbers not in self._orders:
                break
        numbers = min(tried, key=lambda order: self._orders.get(order, -1))
        self._orders[numbers] = self._count
        return tried[numbers]

    def _targets(self, slot: Slot, variant: Variant) -> list[Target]:
        questions = self._templates[slot.template].questions[: slot.questions]
        return [
            Target(
                f"'{question.id}' ({question.where})",
                answer.value,
                answer.tolerance,
                asked.relative,
                answer.mistakes,
                answer.low,
                answer.high,
                asked.least_decimals,
                asked.variable.unit.plain,
                asked.whole,
            )
            for question, answer in zip(questions, variant.answers, strict=False)
            if answer and isinstance(asked := question.answer, NumericAnswer) and not slot.typed
        ]

    def _items(self, slot: Slot, offers: list[Offer]) -> list[ItemDraft]:
        items, waiting = [], iter(offers)
        for question in self._templates[slot.template].questions[: slot.questions]:
            if isinstance(question.answer, TextAnswer):
                items.append(ItemDraft(self._lettered(len(question.answer.wrong)), None))
            elif slot.typed:
                items.append(ItemDraft([], None))
            else:
                items.append(ItemDraft(self._lettered(3), next(waiting)))
        return items

    def _lettered(self, distractors: int) -> list[int]:
        """Deal the key's letter from a shuffled deck, so that no letter is rare on a paper."""
        if not self._key_places:
            self._key_places = self._random.sample(range(4), 16, counts=[4] * 4)
        order = self._random.sample(range(1, distractors + 1), 3)
        order.insert(self._key_places.pop(), 0)
        return order
