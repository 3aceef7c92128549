"""A tracked sweep's time and memory: at ten times the cells, and for studies/fat-rls.toml."""

import tempfile
import tomllib
from pathlib import Path
from typing import Any

from benchmarks.common import show, timed_study

SHIPPED = Path(__file__).parent.parent / "studies" / "fat-rls.toml"


def measure(settings: dict[str, Any]) -> tuple[float, int]:
    with tempfile.TemporaryDirectory() as folder:
        return timed_study(settings, Path(folder))


def of_cells(count: int) -> dict[str, Any]:
    """Their budgets lie evenly around 100, so that the mean cell is the same."""
    budgets = [100 - count + 1 + 2 * i for i in range(count)]
    return {"solver": "fat-rls", "init": "greedy", "sweep": {"size": [15], "budget": budgets}}


if __name__ == "__main__":
    measure(of_cells(1) | {"max_runs": 100})  # so that no compilation is timed
    (few_seconds, few_bytes), (seconds, most_bytes) = measure(of_cells(2)), measure(of_cells(20))
    ratios = f"{seconds / few_seconds:.1f}×", f"{most_bytes / few_bytes:.2f}×"
    shipped_seconds, shipped_bytes = measure(tomllib.loads(SHIPPED.read_text()))
    rows = [
        ["2 cells", f"{few_seconds:.0f}", f"{few_bytes / 1e6:.0f}", "", ""],
        ["20 such cells", f"{seconds:.0f}", f"{most_bytes / 1e6:.0f}", *ratios],
        [SHIPPED.name, f"{shipped_seconds:.0f}", f"{shipped_bytes / 1e6:.0f}", "", ""],
    ]
    show("Sweeps", ["", "seconds", "coordinator's peak (MB)", "time", "memory"], rows)
