"""Generates main-belt asteroids with the spread of a, e and i that the GTOC11 catalogue has."""

import numpy as np

from arptune.problem.constants import EARTH_ELEMENTS

# The quantiles of a (AU), e and i (degrees), at the cumulative shares in _SHARES.
# Changing any figure here changes what every stored synthetic instance means.
_SHARES = (0, 0.01, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99, 1)
_QUANTILES = (
    (1.80, 1.95, 2.23, 2.40, 2.64, 2.93, 3.16, 3.22, 3.30),
    (0.0, 0.018, 0.041, 0.095, 0.144, 0.196, 0.276, 0.360, 0.45),
    (0.0, 0.9, 1.9, 4.6, 8.1, 12.5, 22.3, 28.3, 35.0),
)


def elements(n: int, seed: int) -> np.ndarray:
    """Draw n asteroids, as rows of epoch, a, e, i, node, periapsis and mean anomaly."""
    uniform = np.random.default_rng(seed).random((n, 6))
    shape = [np.interp(uniform[:, i], _SHARES, values) for i, values in enumerate(_QUANTILES)]
    # Rounding hides last-bit differences between processors from the instance's fingerprint.
    return np.column_stack([np.full(n, EARTH_ELEMENTS[0]), *shape, 360 * uniform[:, 3:]]).round(9)
