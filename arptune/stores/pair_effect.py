"""The record behind a study's heat map. Its fields are a stored format: add, never rename."""

from dataclasses import dataclass


@dataclass(frozen=True)
class PairEffect:
    """What two searched parameters do together by the model, with the others as in its answer."""

    parameters: tuple[str, str]
    """The two names. Each has an `Effect` in the same `ModelEstimates`, which lists its values."""
    differences: list[list[float]]
    """The estimated score less the defaults', with a row for each value of the first parameter
    and a column for each value of the second."""
