"""Turns failures of optional work into warnings.

Plots, reports, caches and certification may all fail without costing the user a study.
"""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from arptune.base.errors import ArptuneError, error_summary
from arptune.base.secrets import redact

log = logging.getLogger(__name__)


@contextmanager
def warn_on_failure(consequence: str) -> Iterator[None]:
    """Turn a failure into a warning that starts with `consequence` and names the cause."""
    try:
        yield
    except Exception as error:
        cause = str(error) if isinstance(error, ArptuneError) else f"{error_summary(error)}."
        warn_once(redact(f"{consequence}: {cause}"))


@cache
def warn_once(message: str) -> None:
    """Log a warning, but only the first time that this process gives that message."""
    log.warning(message)
