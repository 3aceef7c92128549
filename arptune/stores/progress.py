"""What a running study stores of its progress, for other processes to read."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Progress:
    """How far a running study is.

    These fields are stored: add, never rename. Earlier releases stored only the first two.
    """

    stage: str = "search"
    share: float | None = None
    """How much of that stage is done."""
    overall: float | None = None
    """How much of the whole study is done, by the estimate of the time left."""
    seconds_left: tuple[float, float] | None = None
    winner: int | None = None
    """The trial that won the final race, once that has ended."""
