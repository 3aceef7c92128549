"""The time and memory of loading a generated MPCORB file of 1.5 million rows, plain and packed."""

import gzip
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

from benchmarks.common import show

ROWS = 1_500_000
_MEASURE = """
import resource, sys, time
import arptune
began = time.perf_counter()
{}
print(time.perf_counter() - began, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024)
"""
_LOAD = "arptune.load_instance(sys.argv[1] + ':20_1')"
_SPLIT = "for line in open(sys.argv[1]): line.split()"


def write_mpcorb(path: Path) -> None:
    rng = np.random.default_rng(0)
    low, high = [0, 0, 0, 0, 0, 2], [359, 359, 359, 30, 0.3, 3.5]
    with path.open("w") as file:
        for number in range(ROWS):
            mean, periapsis, node, tilt, e, a = rng.uniform(low, high)
            orbit = (
                f"{number:07d} 15.00  0.15 K24AH {mean:9.5f}  {periapsis:9.5f}  {node:9.5f}  "
                f"{tilt:9.5f}  {e:9.7f} {0.9856 / a**1.5:11.8f} {a:11.7f}"
            )
            file.write(f"{orbit:166}{f'({number}) Invented':28}20240101\n")


def measure(code: str, path: Path) -> tuple[float, float]:
    """Seconds and peak MB, in a process of its own."""
    command = [sys.executable, "-c", _MEASURE.format(code), str(path)]
    seconds, megabytes = map(float, subprocess.check_output(command).split())
    return seconds, megabytes


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        plain, packed = Path(folder, "MPCORB.DAT"), Path(folder, "MPCORB.DAT.gz")
        write_mpcorb(plain)
        with plain.open("rb") as source, gzip.open(packed, "wb", compresslevel=1) as target:
            shutil.copyfileobj(source, target)
        splitting, _ = measure(_SPLIT, plain)
        rows = []
        for path in (plain, packed):
            seconds, megabytes = measure(_LOAD, path)
            figures = f"{seconds:.1f}", f"{seconds / splitting:.1f}×", f"{megabytes:.0f}"
            rows.append([path.name, f"{path.stat().st_size / 2**20:.0f}", *figures])
    header = ["file", "MB", "seconds", "against splitting its lines", "peak MB"]
    show(f"Loading {ROWS:,} rows", header, rows)


if __name__ == "__main__":
    main()
