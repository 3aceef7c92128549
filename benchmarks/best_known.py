"""Search the benchmark's instances for their best routes, and set them beside the shipped ones."""

import argparse
import math
import time
import tomllib
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from typing import Any

from arptune.base.files import write_atomically
from arptune.problem.best_routes import FILE
from arptune.problem.instance_names import load_instance_data
from arptune.problem.pykep_check import delta_v_disagreement_kms
from arptune.problem.route import route_text
from benchmarks.common import show
from benchmarks.route_search import best_of_all, descend, wide_beam

INSTANCES = [f"{n}_{seed}" for n in (10, 15, 20, 25, 30) for seed in (8, 22, 42, 59, 73)]
MOST_TO_PROVE, WIDTH, DESCENTS = 10, 300_000, 12
MOST_DISAGREEMENT_KMS = 1e-8
_HEAD = "# Written by `python -m benchmarks.best_known --write`. See docs/best-known.md.\n"


def search(name: str, width: int) -> tuple[dict[str, Any], float, float]:
    """Its entry in the file, the seconds of CPU, and how far pykep disagrees."""
    instance, started = load_instance_data(name), time.process_time()
    if instance.n <= MOST_TO_PROVE:
        route, count = best_of_all(instance)
        routes, is_proven = [route], count == math.factorial(instance.n)
    else:
        starts = wide_beam(instance, width)[:DESCENTS].tolist()
        routes, is_proven = [descend(instance, route) for route in starts], False
    flown = min(map(instance.evaluate, routes), key=lambda each: each.objective)
    seconds, disagreement = time.process_time() - started, delta_v_disagreement_kms(instance, flown)
    if not disagreement < MOST_DISAGREEMENT_KMS:
        raise RuntimeError(f"pykep disagrees by {disagreement} km/s on {name}: {flown.route}")
    entry = {"objective": flown.objective, "proven": is_proven, "route": flown.route}
    return entry, seconds, disagreement


def file_text(entries: dict[str, dict[str, Any]]) -> str:
    return _HEAD + "".join(
        f"\n[{name}]\nobjective = {entry['objective']!r}\n"
        f"proven = {str(entry['proven']).lower()}\nroute = {entry['route']}\n"
        for name, entry in entries.items()
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--instance", action="append", choices=INSTANCES, help="only these")
    parser.add_argument("--width", type=int, default=WIDTH, help="of the beam")
    parser.add_argument("--write", action="store_true", help="ship the routes that are better")
    parser.add_argument("--workers", type=int)
    options = parser.parse_args()
    names, shipped, rows = options.instance or INSTANCES, tomllib.loads(FILE.read_text()), []
    with ProcessPoolExecutor(options.workers, get_context("spawn")) as pool:
        results = pool.map(partial(search, width=options.width), names)
        for name, (found, seconds, disagreement) in zip(names, results, strict=True):
            known = shipped.get(name, {}).get("objective", math.inf)
            figures = f"{found['objective']:.2f}", f"{known:.2f}", f"{seconds:.0f}"
            rows.append([name, route_text(found["route"]), *figures, f"{disagreement:.0e}"])
            if options.write and found["objective"] < known:
                shipped[name] = found
                write_atomically(FILE, file_text(shipped))
    header = ["instance", "route", "found", "shipped before", "seconds", "pykep (km/s)"]
    show("The best routes", header, rows, text_columns=2)


if __name__ == "__main__":
    main()
