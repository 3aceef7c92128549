"""Makes Python collect garbage less often.

Collections are slow here, since a full one walks through every imported module and every stored
run.
"""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

ALLOCATIONS_BETWEEN_COLLECTIONS = 100_000


@contextmanager
def fewer_garbage_collections() -> Iterator[None]:
    """Raise the garbage collector's threshold inside a block, and restore it afterwards.

    This is for work inside a user's program, whose own setting must not change for good.
    """
    before = gc.get_threshold()
    if before[0]:  # zero means never
        gc.set_threshold(max(before[0], ALLOCATIONS_BETWEEN_COLLECTIONS))
    try:
        yield
    finally:
        gc.set_threshold(*before)
