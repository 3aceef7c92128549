"""Helpers for the tests of comparisons on freshly drawn instances."""

import re

from tests.support.run_logs import planned

DRAWN = {"source": "synthetic", "sizes": [7, 5], "draw": 4}
RANDOM = {"solver": "random"}


def names(**keys):
    return [instance.name for instance in planned(RANDOM, **DRAWN | keys).instances]


def sizes_in(answer):
    return [int(re.search(r"(\d+)_", row["instance"])[1]) for row in answer["results"]]
