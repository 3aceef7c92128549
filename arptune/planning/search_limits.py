"""Where a study's search ends. These fields are stored: add, never rename."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Limits:
    """The limits on a study's runs, trials and seconds. None means that there is no such limit."""

    max_runs: int | None
    trials: int | None
    timeout: float | None

    def any_raised_since(self, earlier: "Limits") -> bool:
        """Whether any limit was raised or lifted."""
        pairs = zip(vars(self).values(), vars(earlier).values(), strict=True)
        return any(old is not None and (new is None or new > old) for new, old in pairs)
