"""Today's speed against the first release's, commit c03217a, side by side in one run.

Each measurement runs in a process of its own, for one release and then the other, several times
over. A ratio is the median of those pairs. Both have their caches filled first.
"""

import argparse
import json
import os
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Callable
from functools import partial
from io import BytesIO
from pathlib import Path
from statistics import median
from typing import Any

import tomli_w

from benchmarks.common import show

ROOT, FIRST = Path(__file__).parent.parent, "c03217a"
TINY = {"solver": "fat-rls", "budget": 20, "max_runs": 80}
TINY["train"] = {"source": "synthetic", "sizes": [7], "seeds": [1, 2, 3, 4]}
TINY["test"] = {"source": "synthetic", "sizes": [7], "seeds": [21, 22, 23], "repeats": 2}
FULL = {"solver": "fat-rls", "budget": 400, "max_runs": 3000}
FULL["train"] = {"sizes": [10, 15, 20, 25, 30], "seeds": list(range(1, 11))}
FULL |= {"test": {"repeats": 10}, "space": {"d_ini_exponent": 1}}  # what both releases can run


def python(release: Path, folder: str, *words: str) -> str:
    env = os.environ | {"PYTHONPATH": str(release)}
    command = [sys.executable, "-P", *words]
    done = subprocess.run(command, cwd=folder, env=env, capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)
    return done.stdout


def check_out(commit: str, folder: Path) -> None:
    archive = subprocess.check_output(["git", "archive", commit, "arptune", "studies"], cwd=ROOT)
    with tarfile.open(fileobj=BytesIO(archive)) as files:
        files.extractall(folder, filter="data")


def probe(name: str, release: Path) -> Any:
    with tempfile.TemporaryDirectory() as folder:
        return json.loads(python(release, folder, str(ROOT / "benchmarks" / "probes.py"), name))


def commands(release: Path, study: dict[str, Any], lines: list[str]) -> list[float]:
    """The seconds of each, in one folder that is empty at first."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "study.toml").write_text(tomli_w.dumps(study))
        seconds = []
        for line in lines:
            started = time.perf_counter()
            python(release, folder, "-m", "arptune", *line.split())
            seconds.append(time.perf_counter() - started)
    return seconds


_SHORT = ["tune study.toml", "tune study.toml", "solve synthetic:20_1 --solver fat-rls"]
# By name: what is measured, how many pairs are taken, and the measurement.
GROUPS: dict[str, tuple[list[str], int, Callable[[Path], list[float]]]] = {
    "kernel": (
        [
            "an independent leg (µs)",
            "a leg of a lone evaluation (µs)",
            "a FAT-RLS run in a batch, n = 20 (ms)",
            "beam at budget 50,000, n = 20 (s)",
        ],
        5,
        partial(probe, "kernel"),
    ),
    "commands": (
        ["a tracked study of 80 tiny runs (s)", "asking for it again (s)", "one solve (s)"],
        3,
        partial(commands, study=TINY, lines=_SHORT),
    ),
    "study": (
        ["a tracked study of 3,000 runs at budget 400 (s)"],
        3,
        partial(commands, study=FULL, lines=_SHORT[:1]),
    ),
    "ceiling": (
        ["the coordinator, for a 50 ms task (µs)", "the coordinator, for a 1 s task (µs)"],
        3,
        partial(probe, "ceiling"),
    ),
}


def rows_of(group: str, first: Path) -> list[list[str]]:
    titles, count, measure = GROUPS[group]
    pairs = [(measure(first), measure(ROOT)) for _ in range(count)]
    rows = []
    for i, title in enumerate(titles):
        then, now = (median(pair[side][i] for pair in pairs) for side in (0, 1))
        ratio = median(old[i] / new[i] for old, new in pairs)
        rows.append([title, f"{then:.4g}", f"{now:.4g}", f"{ratio:.2f}×", f"{1 / ratio:.2f}"])
    return rows


def edge_gp(first: Path) -> None:
    pairs = [(probe("fat_rls_run", first), probe("edge_gp_run", ROOT)) for _ in range(2)]
    ratio, seconds = median(new / old for old, new in pairs), median(new for _, new in pairs)
    print(f"Tuned edge-gp at n = 30: {seconds:.2f} s, or {ratio:.0f} of {FIRST}'s FAT-RLS runs.")


def same_routes(first: Path) -> None:
    pairs = list(zip(probe("routes", first), probe("routes", ROOT), strict=True))
    same = sum(old == new for old, new in pairs)
    print(f"{same} of {len(pairs):,} FAT-RLS runs end on {FIRST}'s route.")


def main() -> None:
    others = {"edge-gp": edge_gp, "routes": same_routes}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", action="append", choices=[*GROUPS, *others])
    parser.add_argument("--first", type=Path, help=f"a checkout of {FIRST} that has been used")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        first = options.first or Path(folder)
        if not options.first:
            check_out(FIRST, first)
            for release in (first, ROOT):
                commands(release, TINY, _SHORT[:1])
        for name in options.only or [*GROUPS, *others]:
            if name in others:
                others[name](first)
            else:
                header = ["", FIRST, "now", "faster by", "share of the time"]
                show(name, header, rows_of(name, first))


if __name__ == "__main__":
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    main()
