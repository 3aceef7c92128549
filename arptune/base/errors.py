"""The errors that users see, and functions that word the common parts of their messages."""

import re
from collections.abc import Iterable
from difflib import get_close_matches

_MOST_LISTED = 25


class ArptuneError(Exception):
    """Raised when arptune cannot finish its work.

    The message says what went wrong and what to do about it.

    Example:
        >>> import arptune
        >>> try:
        ...     arptune.solve("synthetic:5_1", arptune.Solver(lambda budget, rng: None))
        ... except arptune.ArptuneError as error:
        ...     print(error)
        The solver evaluated no route. It must call budget.evaluate(route).
    """


class InputError(ArptuneError, ValueError):
    """Raised when a value, a setting or a file that you give is invalid.

    It is a subclass of both `ArptuneError` and `ValueError`.

    Example:
        >>> import arptune
        >>> try:
        ...     arptune.solve("synthetic:5_1", "fat-rls", budget=0)
        ... except arptune.InputError as error:
        ...     print(error)
        The budget must be a whole number from 1 to 1,000,000, not 0.
    """


class LostOwnership(ArptuneError):
    """Raised in a process whose study another process has taken over."""

    def __init__(self, study: str) -> None:
        super().__init__(
            f"This process lost its lock on the study {study!r}, and another process has taken "
            "the study over. This process has therefore stopped writing to the study. Let the "
            "other process finish. If that process has stopped too, run the same command to "
            "resume."
        )


def unknown_name_error(kind: str, given: object, known: Iterable[str]) -> InputError:
    """Build the error for a name that is not among `known`.

    The message suggests the closest name and lists the choices. `kind` says what was being named,
    such as "engine".
    """
    names = list(known)
    close = get_close_matches(str(given).lower(), names, n=1)
    guess = f" Did you mean {close[0]!r}?" if close else ""
    some = ", ".join(names[:_MOST_LISTED])
    some += f" and {len(names) - _MOST_LISTED:,} more" if len(names) > _MOST_LISTED else ""
    choices = f"Choose from: {some}." if names else "There are none to choose from."
    return InputError(f"Unknown {kind} {brief_repr(given)}.{guess} {choices}")


def brief_repr(value: object, width: int = 80) -> str:
    """Return the `repr` of a value, cut to `width` characters so that a message can quote it."""
    text = repr(value)
    return text if len(text) <= width else text[: width - 1] + "…"


def quotes_hint(value: object) -> str:
    """Return a hint to remove the quotes if `value` is a number written as text, or else "".

    The hint starts with a space, so it can be appended to a message that asks for a number.
    """
    if isinstance(value, str) and re.fullmatch(r"\s*[-+]?\.?\d[\d_.]*(?:[eE][-+]?\d+)?\s*", value):
        return f" The quotes make it text: write {value.strip()} without them."
    return ""


def error_summary(error: BaseException) -> str:
    """Summarise another library's error as its type and the first line of its message."""
    lines = str(error).strip().splitlines()
    return f"{type(error).__name__}: {lines[0][:300]}" if lines else type(error).__name__


def check_format(what: str, found: object, supported: int) -> None:
    """Raise an `InputError` unless the stored format version `found` is from 1 to `supported`."""
    if not isinstance(found, int) or isinstance(found, bool) or found < 1:
        raise InputError(
            f"{what} has format version {brief_repr(found)}, but the version must be a whole "
            f"number of at least 1.{quotes_hint(found)}"
        )
    if found > supported:
        raise InputError(
            f"{what} has format version {found}, but this release of arptune reads only versions "
            f"up to {supported}. It was written by a newer release: upgrade arptune to open it."
        )


def count_text(count: int, thing: str) -> str:
    """Write a count with its noun in the singular or plural, as in "1 run" and "2,000 runs"."""
    return f"{count:,} {thing}" if count == 1 else f"{count:,} {thing}s"


def list_text(things: Iterable[object], conjunction: str = "and") -> str:
    """Join items as a sentence lists them, as in "10, 15 and 20"."""
    *most, last = map(str, things)
    return f"{', '.join(most)} {conjunction} {last}" if most else last
