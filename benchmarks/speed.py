"""One core's speed: the native engine against pykep under SciPy, on the same independent legs."""

import time
from statistics import median

import numpy as np

from arptune.problem.instance_names import load_instance_data
from benchmarks.common import show

ROUNDS, BODIES = 5, 200


def seconds_a_leg(engine: str, count: int, seed: int) -> float:
    instance, rng = load_instance_data(f"{BODIES}_1", engine=engine), np.random.default_rng(seed)
    origins = rng.integers(BODIES, size=count)
    targets = (origins + rng.integers(1, BODIES, size=count)) % BODIES
    mjds, mechanics = instance.start_mjd + rng.uniform(0, 9_000, count), instance.mechanics
    started = time.perf_counter()
    mechanics.solve_legs(origins, targets, mjds)
    return (time.perf_counter() - started) / count


if __name__ == "__main__":
    rounds = [
        (seconds_a_leg("native", 50_000, seed), seconds_a_leg("pykep", 200, seed))
        for seed in range(ROUNDS + 1)
    ][1:]  # the first starts and compiles
    ours, theirs = 1e6 * np.median(rounds, axis=0)
    ratio = median(pykep / native for native, pykep in rounds)
    show(
        "µs a leg",
        ["native", "pykep", "ratio"],
        [[f"{ours:.2f}", f"{theirs:,.0f}", f"{ratio:,.0f}×"]],
    )
