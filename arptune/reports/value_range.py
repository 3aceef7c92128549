"""One tuned value and its plausible range, with any values that are better or that fail."""

import itertools
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from arptune.solver_interface.parameters import value_text
from arptune.stores.records import Effect, Estimate

Rating = Literal["alike", "better", "worse", "failing"]
Stretch = tuple[Any, ...]
"""The two ends of some neighbouring values; or, for a parameter with listed values, those."""

_UNKNOWN_RANGE = "unknown (too few runs)"
_RANGE_NOTE = (
    "A plausible range holds the values that are not clearly worse than the chosen value, when "
    "the other parameters stay as chosen. It is an estimate from a regression model of all "
    "training runs, and was not tested."
)
# The note explains a form of range only if the table has it. Each key is how that form is written.
_NOTES_ON_FORMS = {
    ", or ": "If a range has several parts, the values in all of its parts are plausible.",
    "any value (effect": (
        "“Any value” means that no searched value is clearly worse. The brackets say how much a "
        "change to that parameter alone could gain or lose at most."
    ),
    _UNKNOWN_RANGE: (
        "A range is unknown if the runs show neither that the parameter matters nor that it does "
        "not."
    ),
}
# The model's prior pulls small effects towards zero, so a bound on one takes more than two errors.
_ERRORS_IN_A_BOUND = 3
# Before any run, the prior allows an effect of several times one run's noise. A bound counts as
# measured when the runs have brought it below this share of the noise.
_MEASURED_BOUND = 0.75
# Right beside the chosen value, the model can be sure of a gain that is too small to matter. A gain
# counts from this share of one run's noise.
_LEAST_GAIN = 0.1
_NOISE_OF_TIES = 1e-3  # in points; with less, all runs tied, which does not bound a rare effect


@dataclass(frozen=True)
class TunedValue:
    """A parameter's value in the winning config, with what the runs say of its other values."""

    name: str
    value: Any
    default: Any
    effect: Effect | None
    """The model's effect of the parameter, or None if it was not searched or there is no model."""
    noise: float = 0.0
    """The standard deviation of one run's score."""
    failing: Sequence[Any] = ()
    """Those of the effect's values at which the trials failed."""

    @cached_property
    def _ratings(self) -> list[tuple[Any, Rating]]:
        """How each of the effect's values compares with the chosen one."""
        if not self.effect:
            return []
        costs = zip(self.effect.values, self.effect.differences, strict=True)
        return [(value, self._rating(value, cost)) for value, cost in costs]

    @cached_property
    def _has_clear_effect(self) -> bool:
        return bool(self.effect and self.effect.is_clear)

    def _rating(self, value: Any, cost: Estimate) -> Rating:
        assert self.effect
        if value == self.effect.chosen:
            return "alike"
        if value in self.failing:
            return "failing"
        if abs(cost.difference) <= 2 * cost.error or not self._has_clear_effect:
            return "alike"
        if cost.difference > 0:
            return "worse"
        return "better" if -cost.difference > _LEAST_GAIN * self.noise else "alike"

    def stretches(self, rating: Rating) -> list[Stretch]:
        """Each unbroken stretch of values with that rating. Listed values make one stretch."""
        if self.effect and self.effect.listed:
            values = tuple(value for value, own in self._ratings if own == rating)
            return [values] if values else []
        groups = itertools.groupby(range(len(self._ratings)), key=lambda i: self._ratings[i][1])
        runs = (list(places) for own, places in groups if own == rating)
        return [
            (self._stretch_end(places[0], -1), self._stretch_end(places[-1], +1)) for places in runs
        ]

    def _stretch_end(self, place: int, direction: int) -> Any:
        """The end of a stretch whose last value in that direction is at `place`.

        The model is read at a few dozen values, so each stands for the numbers nearest to it.
        """
        assert self.effect
        value, rating = self._ratings[place]
        if not (self.effect.continuous and 0 <= place + direction < len(self._ratings)):
            return value
        neighbour, its_rating = self._ratings[place + direction]
        if "failing" in (rating, its_rating):
            return value
        halfway = math.sqrt(value * neighbour) if self.effect.log else (value + neighbour) / 2
        return float(f"{halfway:.14g}")

    @property
    def range(self) -> Stretch | None:
        """The stretch around the chosen value that the runs cannot tell from it."""
        if not self.effect:
            return None
        alike, chosen = self.stretches("alike"), self.effect.chosen
        if self.effect.listed:
            return alike[0]
        return next((each for each in alike if each[0] <= chosen <= each[1]), (chosen, chosen))

    @property
    def matters(self) -> bool:
        """Whether the runs can tell any value from the chosen one."""
        return self.effect is None or any(rating != "alike" for _, rating in self._ratings)

    @property
    def effect_bound(self) -> float | None:
        """The most points that any other value gains or costs, or None if the runs cannot say."""
        if not self.effect:
            return None
        costs = self.effect.differences
        bound = max(abs(each.difference) + _ERRORS_IN_A_BOUND * each.error for each in costs)
        is_measured = self.noise > _NOISE_OF_TIES and bound <= _MEASURED_BOUND * self.noise
        return bound if is_measured or not bound else None

    def range_text(self) -> str:
        """The range in words, as in "2 to 7, or 11 to 12; 8 to 9 is likely better", or nothing."""
        if not self.range:
            return ""
        if not self.matters:
            return self._no_effect_text()
        alike = [self.range, *(each for each in self.stretches("alike") if each != self.range)]
        parts = [", or ".join(map(self._stretch_text, alike))]
        if better := self.stretches("better"):
            parts.append(f"{' or '.join(map(self._stretch_text, better))} is likely better")
        if failing := self.stretches("failing"):
            parts.append(
                f"no trial succeeded within {' and '.join(map(self._stretch_text, failing))}"
            )
        if len(parts) == len(alike) == len(set(self.range)) == 1:
            return f"{parts[0]} (every other value was worse)"
        return "; ".join(parts)

    def _no_effect_text(self) -> str:
        """The words for a parameter of which no value can be told from the chosen one."""
        if (bound := self.effect_bound) is None:
            return _UNKNOWN_RANGE
        if not bound:
            return "any value (no effect)"  # every value calls the solver with the same arguments
        return f"any value (effect at most {math.ceil(100 * bound) / 100:.2f} points)"

    def _stretch_text(self, stretch: Stretch) -> str:
        assert self.effect
        if self.effect.listed:
            return ", ".join(map(value_text, stretch))
        return " to ".join(dict.fromkeys(map(rounded_text, stretch)))


def range_note(range_texts: Iterable[str]) -> str:
    """The note below a table that has these plausible ranges."""
    texts = "\n".join(range_texts)
    return " ".join(
        [_RANGE_NOTE, *(note for form, note in _NOTES_ON_FORMS.items() if form in texts)]
    )


def rounded_text(value: Any) -> str:
    """A value as text. A float gets three figures, which is more than a range is known to."""
    return value_text(float(f"{value:.3g}") if isinstance(value, float) else value)
