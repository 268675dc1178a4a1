"""Pick three distractors for a key, so that the four choices do not betray it."""

from generator.choices.candidates import Target
from generator.choices.selection import Chooser, Offer

__all__ = ["Chooser", "Offer", "Target"]
