"""The time and memory of importing generated logs of 100,000 and 1,000,000 rows."""

import tempfile
from pathlib import Path

import numpy as np

import arptune
from benchmarks.big_table import measure
from benchmarks.common import show

BUDGET, INSTANCE = 400, "synthetic:30_1"
_HEADER = "Fitness,x,m_ini,seed,budget,init,Function evaluations,run_time,instance,Solver\n"
_IMPORT = """
from pathlib import Path
from arptune.planning.comparison_file import ComparisonFile
from arptune.planning.comparison_plan import make_comparison_plan
arptune.load_instance("synthetic:5_1").evaluate(range(5))
began = time.perf_counter()  # the libraries and the kernel are loaded by now
make_comparison_plan(ComparisonFile(contenders=[{"runs": sys.argv[1]}]), "log", Path(), [])
"""


def write_log(path: Path, rows: int) -> None:
    """A log in the layout of the benchmark's authors, in which each run draws from 2,000 routes."""
    rng, instance = np.random.default_rng(0), arptune.load_instance(INSTANCE)
    routes = [rng.permutation(instance.n).tolist() for _ in range(2000)]
    results = [f"{instance.evaluate(each).objective},{' '.join(map(str, each))}" for each in routes]
    with path.open("w") as file:
        file.write(_HEADER)
        for seed in range(rows // BUDGET):
            for number, drawn in enumerate(rng.integers(len(results), size=BUDGET), start=1):
                setting = f"10,{seed},{BUDGET},maxmindist"
                file.write(f"{results[drawn]},{setting},{number},1234.5,{INSTANCE},made-up\n")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        paths = {rows: Path(folder, f"{rows}.csv") for rows in (100_000, 1_000_000)}
        for rows, path in paths.items():
            write_log(path, rows)
        turns = [[measure(_IMPORT, path) for path in paths.values()] for _ in range(3)]
        medians = np.median(turns, axis=0)
        table = [
            [
                f"{rows:,}",
                f"{path.stat().st_size / 2**20:.0f}",
                f"{seconds:.1f}",
                f"{seconds / medians[0, 0]:.1f}×",
                f"{megabytes:.0f}",
            ]
            for (rows, path), (seconds, megabytes) in zip(paths.items(), medians, strict=True)
        ]
    header = ["rows", "MB", "seconds", "against the smaller log", "peak MB"]
    show("Importing a log, as the median of three turns", header, table)


if __name__ == "__main__":
    main()
