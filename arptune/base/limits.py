"""Upper limits on users' input.

They lie far above real use. Their purpose is that a mistyped number is refused and not attempted.
"""

from numbers import Integral

from arptune.base.errors import InputError, brief_repr, quotes_hint

MAX_SIZE = 2_000  # asteroids in an instance
MAX_BUDGET = 1_000_000
MAX_RUNS = 10_000_000
MAX_TRIALS = 100_000
MAX_INSTANCES = 10_000
MAX_TASKS = 1_000_000
MAX_CELLS = 1_000  # cells in a sweep
MAX_WORKERS = 1_024
MAX_SEED = 2**63 - 1
MAX_SETTINGS_BYTES = 2**20
MAX_TABLE_BYTES = 2**30
MAX_TABLE_ROWS = 5_000_000
MAX_LOG_BYTES = 2**29
MAX_LOG_LINES = 5_000_000


def whole_number(what: str, value: object, low: int, high: int) -> int:
    """Return `value` as an int, or raise an `InputError` unless it is one from `low` to `high`."""
    if isinstance(value, bool) or not isinstance(value, Integral) or not low <= int(value) <= high:
        raise InputError(
            f"{what} must be a whole number from {low:,} to {high:,}, not {brief_repr(value)}."
            + quotes_hint(value)
        )
    return int(value)
