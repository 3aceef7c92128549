"""What every test of a comparison shares."""

import numpy as np

LEVEL = 0.05
DIGITS = 9
"""Values are rounded to so many decimals, so that one route ties with itself across engines."""


def holm(p_values: np.ndarray) -> np.ndarray:
    """Holm's step-down adjustment, over all the values."""
    flat, order = p_values.flatten(), p_values.argsort(axis=None)
    flat[order] = np.minimum(np.maximum.accumulate(flat[order] * np.arange(flat.size, 0, -1)), 1)
    return flat.reshape(p_values.shape)
