"""Fewer garbage collections, each of which walks through every import and every stored run."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

ALLOCATIONS_BETWEEN_COLLECTIONS = 100_000


@contextmanager
def seldom_collected() -> Iterator[None]:
    """For work inside a user's program, whose own setting comes back afterwards."""
    before = gc.get_threshold()
    if before[0]:  # zero means never
        gc.set_threshold(max(before[0], ALLOCATIONS_BETWEEN_COLLECTIONS))
    try:
        yield
    finally:
        gc.set_threshold(*before)
