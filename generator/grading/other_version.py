"""Notice students whose answers fit another version's key far better than the one they marked."""

import math
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from generator import record
from generator.grading.choice_answers import letters_meant
from generator.grading.results import Remark, Script
from generator.grading.typed_numbers import readings
from generator.units import NO_UNIT

_FALSE_ALARMS = 0.005
_CHANCE_OF_A_TYPED_HIT = 0.03


class KeyTable:
    """Every version's key as rows of arrays."""

    def __init__(self, versions: Sequence[record.Version]) -> None:
        self._versions = versions
        rows = [[item for _, item in version.items()] for version in versions]
        shape = len(rows), max(map(len, rows))
        self._letters = np.full(shape, -1, np.int8)
        self._answers, self._tolerances = np.full(shape, np.nan), np.zeros(shape)
        for index, items in enumerate(rows):
            self._letters[index, : len(items)] = [
                ord(item.key) if item.key else -1 for item in items
            ]
            self._answers[index, : len(items)] = [np.nan if i.key else i.answer or 0 for i in items]
            self._tolerances[index, : len(items)] = [item.tolerance or 0 for item in items]
        self._has_typed = bool(np.isfinite(self._answers).any())

    def best_fit(self, responses: Sequence[str], own_score: int) -> tuple[str, int] | None:
        """Return the version that these responses clearly belong to, with the number right."""
        letters, numbers = (
            np.zeros(self._letters.shape[1], np.int8),
            np.full(self._letters.shape[1], np.nan),
        )
        for index, response in enumerate(responses[: len(letters)]):
            letters[index], numbers[index] = _as_letter_or_number(response)
        hits = self._letters == letters
        if self._has_typed:
            hits |= np.abs(self._answers - numbers) <= self._tolerances
        scores = hits.sum(axis=1)
        best, answered = int(scores.argmax()), sum(map(bool, responses))
        right = int(scores[best])
        chance = 0.25 if letters.any() else _CHANCE_OF_A_TYPED_HIT
        far_better = right - own_score >= max(2, 0.25 * answered) and right >= 0.5 * answered
        if far_better and _luck(right, answered, chance) * max(1, len(scores) - 1) < _FALSE_ALARMS:
            return self._versions[best].id, right
        return None


@cache
def _as_letter_or_number(response: str) -> tuple[int, float]:
    letters = letters_meant(response, []) if response else None
    if letters:
        return (ord(letters) if len(letters) == 1 else 0), math.nan
    bare = response.rstrip("°%").split(" ")[0]
    read = readings(bare, NO_UNIT) if bare else []
    return 0, (read[0] or math.nan) if read else math.nan


@cache
def _luck(right: int, answered: int, chance: float) -> float:
    terms = (
        math.lgamma(answered + 1) - math.lgamma(hits + 1) - math.lgamma(answered - hits + 1)
        + hits * math.log(chance) + (answered - hits) * math.log(1 - chance)
        for hits in range(right, answered + 1)
    )  # fmt: skip
    return sum(map(math.exp, terms))


def mismarked(scripts: Sequence[Script], keys: KeyTable) -> Iterator[Remark]:
    for script in scripts:
        right = script.count("correct")
        if right <= 0.6 * len(script.marks):
            fit = keys.best_fit([mark.chosen or mark.response for mark in script.marks], right)
            if fit and fit[0] != script.version.id:
                text = (
                    f"'{script.student}' marked version {script.version.id} "
                    f"({right} right), but the answers "
                    f"fit version {fit[0]} ({fit[1]} right). Graded as marked; check the paper."
                )
                yield Remark("fits-other-version", script.student, text)
