"""What the benchmarks share: the reference data, and how they print."""

import csv
import os
import platform
import re
import subprocess
import sys
import time
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import tomli_w

from arptune.reports.tables import Table

RESULTS = Path(__file__).parent / "results"
PAPER_INSTANCES = [f"{n}_{seed}" for n in (10, 15, 20, 25, 30) for seed in (42, 73)]


def published(name: str) -> list[dict[str, str]]:
    if not (folder := os.environ.get("ARPTUNE_REFERENCE_DATA")):
        sys.exit(
            "Set ARPTUNE_REFERENCE_DATA to the folder of published results (docs/contributing.md)."
        )
    with Path(folder, name).open(newline="") as file:
        return list(csv.DictReader(file))


def hardware() -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    name = model[1] if model else platform.machine()
    return f"{name}, {os.cpu_count()} cores, Python {platform.python_version()}"


def show(
    title: str, header: Sequence[str], rows: Iterable[Sequence[object]], text_columns: int = 1
) -> None:
    cells = [[str(cell) for cell in row] for row in rows]
    print(
        Table(title, list(header), cells, hardware(), text_columns=text_columns).markdown(),
        flush=True,
    )


def timed_study(settings: dict[str, Any], folder: Path) -> tuple[float, int]:
    """Run `arptune tune` in an empty folder: its seconds, and the coordinator's peak bytes."""
    (folder / "study.toml").write_text(tomli_w.dumps(settings))
    command = [
        sys.executable,
        "-m",
        "arptune",
        "tune",
        str(folder / "study.toml"),
        "--dir",
        str(folder),
    ]
    with (folder / "output.txt").open("w") as output:
        started = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=output)
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit((folder / "output.txt").read_text())
    return time.perf_counter() - started, usage.ru_maxrss * 1024
