"""Everything that draws: the only part that imports matplotlib."""

import os
import sys
from contextlib import suppress

# matplotlib cannot be imported while MPLBACKEND names a backend that is not installed, as under
# the notebook of another environment. Our figures need none, so it is applied afterwards.
if "matplotlib" not in sys.modules and (_backend := os.environ.pop("MPLBACKEND", "")):
    try:
        import matplotlib
    finally:
        os.environ["MPLBACKEND"] = _backend
    with suppress(ValueError):
        matplotlib.rcParams["backend"] = _backend
