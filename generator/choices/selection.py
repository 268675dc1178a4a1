"""Take, of each key's candidate sets, the one that best evens out the cues so far.

A tally holds how far each guessing rule is ahead of chance: one for the whole exam and one for
each question. A third holds the same for every pair of rules, which a guesser could combine. A set
is charged for what it adds to a rule that is ahead, and for its fillers.
"""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass

import numpy as np

from generator.choices import cues
from generator.choices.candidates import FILLER, Candidates, Target, propose
from generator.choices.precision import Floats
from generator.errors import ExamsmithError

_FILLER_COSTS = np.array([0, 2.0, 5.0, 1e3])
_QUESTION_WEIGHT = 0.6
# A question whose mistakes all lie on one side can never even out; its tally must not run away.
_QUESTION_MEMORY = 0.97
_EXAM_MEMORY = 0.999
_PAIR_WEIGHT = 0.05
_KEY_LESS_CHANCE = np.array([0.75, -0.25, -0.25, -0.25], np.float32)
_SIBLING_WEIGHT = 4.0
_SAME = 2e-3
_LAST_RESORT = 12


@dataclass(frozen=True)
class Offer:
    """Four values with the key first, and the index of the mistake behind each distractor."""

    values: list[float]
    mistakes: list[int | None]
    decimals: int


class Chooser:
    """Remembers the tallies, so that what it chooses depends on earlier calls alone."""

    def __init__(self, seed: int) -> None:
        self._random = np.random.default_rng([abs(seed), seed < 0])
        self._exam: Floats | float = 0.0
        self._pairs: Floats | None = None
        self._questions: dict[Hashable, Floats] = {}
        self._siblings = 0.0

    def choose(self, situations: Sequence[Sequence[Target]]) -> list[list[Offer]]:
        """Return an offer for each target. The targets of one situation are siblings."""
        targets = [target for situation in situations for target in situation]
        if not targets:
            return [[] for _ in situations]
        candidates = propose(targets, self._random)
        chances, costs = self._assess(candidates)
        offers: list[list[Offer]] = []
        row = 0
        for situation in situations:
            offers.append([])
            for target in situation:
                own = candidates, row, chances[row], costs[row]
                if not candidates.valid[row].any():
                    own = self._harder_try(target)
                offers[-1].append(self._select(target, *own, situation, offers[-1]))
                row += 1
        return offers

    def _assess(self, candidates: Candidates) -> tuple[Floats, Floats]:
        """Return where rules land [target, candidate, choice, rule], and each set's own cost."""
        with np.errstate(all="ignore"):
            printed = np.where(candidates.valid, candidates.printed, 1)
            decimals = np.where(candidates.valid, candidates.decimals, 0)
            chances = cues.picks(cues.rules(printed, decimals, candidates.is_angle))
        chances = np.ascontiguousarray(chances.transpose(2, 3, 1, 0))
        costs = _FILLER_COSTS[(candidates.named == FILLER).sum(axis=0)]
        costs = costs + self._random.gumbel(size=costs.shape) * -0.5
        return chances, np.where(candidates.valid, costs, np.inf)

    def _harder_try(self, target: Target) -> tuple[Candidates, int, Floats, Floats]:
        for desperation in np.repeat(range(1, _LAST_RESORT), 2):
            candidates = propose([target], self._random, int(desperation))
            if candidates.valid.any():
                chances, costs = self._assess(candidates)
                return candidates, 0, chances[0], costs[0]
        problem = f"no four choices around {target.key:g} {target.unit} lie two tolerances apart"
        raise ExamsmithError(problem, f"Give the question {target.question} a tighter tolerance")

    def _select(
        self,
        target: Target,
        candidates: Candidates,
        row: int,
        chances: Floats,
        costs: Floats,
        situation: Sequence[Target],
        earlier: Sequence[Offer],
    ) -> Offer:
        leads = chances[:, 0] - 0.25
        if target.question not in self._questions:
            # A random start, or the first version would always take the cheapest set.
            self._questions[target.question] = self._random.standard_normal(int(leads.shape[1]))
        tally = self._questions[target.question]
        costs = costs + leads @ (self._exam + _QUESTION_WEIGHT * tally)
        # A rule that cannot tell the four apart is no cue.
        marked = ((chances > 0) & (chances != 0.25)).astype(np.float32)
        if self._pairs is None:
            self._pairs = np.zeros((marked.shape[2],) * 2, np.float32)
        flat = marked.reshape(-1, marked.shape[2])
        costs = costs + _PAIR_WEIGHT * (
            np.einsum("ij,ij->i", flat @ self._pairs, flat).reshape(-1, 4) @ _KEY_LESS_CHANCE
        )
        echoes = _echoes(candidates.values[1:, row], target, situation, earlier)
        if echoes is not None:
            costs = costs + _SIBLING_WEIGHT * echoes * (self._siblings + echoes / 2)
        best = int(costs.argmin())
        self._exam = self._exam * _EXAM_MEMORY + leads[best]
        self._questions[target.question] = tally * _QUESTION_MEMORY + leads[best]
        self._pairs = (
            self._pairs * _EXAM_MEMORY + (marked[best].T * _KEY_LESS_CHANCE) @ marked[best]
        )
        self._siblings += 0 if echoes is None else echoes[best]
        indices = list(target.mistakes)
        named = [
            None if n == FILLER else indices[n] for n in candidates.named[:, row, best].tolist()
        ]
        values = [float(f"{value:.13g}") for value in candidates.values[:, row, best].tolist()]
        return Offer(values, [None, *named], int(candidates.decimals[row, best]))


def _echoes(
    distractors: Floats, target: Target, situation: Sequence[Target], earlier: Sequence[Offer]
) -> Floats | None:
    """Return what each set adds to the rule "take a number that a sibling item also shows".

    Offering a sibling's key helps that rule, and sharing a distractor with it misleads it.
    """
    seen, weights = [], []
    for place, sibling in enumerate(situation):
        if sibling is not target and sibling.unit == target.unit:
            wrong = earlier[place].values[1:] if place < len(earlier) else []
            seen += [sibling.key, *wrong]
            weights += [0.5, *[-0.5] * len(wrong)]
    if not seen:
        return None
    matches = np.abs(distractors[..., None] - seen) <= _SAME * np.abs(seen)
    return np.asarray(matches.any(axis=0) @ np.array(weights))
