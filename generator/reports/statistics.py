"""Classical item statistics. Scores are arrays [student, question], NaN where it was not asked."""

import math

import numpy as np
from numpy.typing import NDArray

Scores = NDArray[np.float64]
FEWEST_STUDENTS = 10  # below this, no correlation is shown
ENOUGH_STUDENTS = 30  # below this, it is called rough


def rest_scores(earned: Scores, possible: Scores) -> Scores:
    """Return each student's share of the points on all other questions."""
    rest, out_of = (np.nansum(part, axis=1, keepdims=True) - part for part in (earned, possible))
    return np.asarray(rest / np.where(out_of > 1e-9, out_of, np.nan))


def point_biserial(question: Scores, rest: Scores) -> float | None:
    """Correlate one question with the rest; None where either does not vary."""
    both = np.isfinite(question) & np.isfinite(rest)
    question, rest = question[both], rest[both]
    if len(question) < FEWEST_STUDENTS or min(np.ptp(question), np.ptp(rest)) < 1e-9:
        return None
    return float(np.corrcoef(question, rest)[0, 1])


def is_clearly_negative(correlation: float, students: int) -> bool:
    """A one-sided test at about 2.5%, by Fisher's transformation."""
    return math.atanh(min(max(correlation, -0.999), 0.999)) * math.sqrt(students - 3) < -1.96


def alpha(earned: Scores) -> float | None:
    """Cronbach's alpha, which for scores of 0 and 1 is KR-20."""
    students, questions = earned.shape
    if students < FEWEST_STUDENTS or questions < 2 or np.isnan(earned).any():
        return None
    if (spread := earned.sum(axis=1).var()) < 1e-12:
        return None
    return float(questions / (questions - 1) * (1 - earned.var(axis=0).sum() / spread))
