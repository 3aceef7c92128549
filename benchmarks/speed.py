"""One core's speed: the native engine against pykep, and the kernel's share of a FAT-RLS run."""

import time
from collections.abc import Callable
from functools import partial
from statistics import median
from unittest.mock import patch

import numpy as np

import arptune
from arptune.problem import kernel
from arptune.problem.instance import Instance
from arptune.problem.names import named_instance
from benchmarks.common import show

ROUNDS = 7


def seconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def routes_per_second(instance: Instance, routes: list[list[int]]) -> float:
    """Each route is solved whole, in one call: no prefix is reused."""
    solve, start = instance.mechanics.solve_route, instance.start_mjd
    return len(routes) / seconds(lambda: [solve(route, start) for route in routes])


def engines(n: int) -> list[str]:
    rng = np.random.default_rng(0)
    routes = [rng.permutation(n).tolist() for _ in range(2000)]
    native, pykep = (named_instance(f"{n}_1", engine=name) for name in ("native", "pykep"))
    rounds = [
        (routes_per_second(native, routes), routes_per_second(pykep, routes[20 * i : 20 * i + 20]))
        for i in range(ROUNDS + 1)
    ][1:]  # the first starts and compiles
    ours, theirs = np.median(rounds, axis=0)
    ratio = median(a / b for a, b in rounds)
    return [str(n), f"{ours:,.0f}", f"{theirs:.1f}", f"{ratio:.0f}×", f"{1e6 / ours / n:.1f}"]


def kernel_share(budget: int, init: str) -> list[str]:
    """Whole runs are timed plainly; then again with a clock around each call of the kernel."""
    instances = [arptune.load_instance(f"20_{seed}") for seed in range(1, 21)]
    runs = [partial(arptune.solve, each, "fat-rls", budget, 1, init) for each in instances]
    route_cost, inside, shares = kernel.route_cost, [0.0], []

    def clocked(*arguments: object) -> float:
        started = time.perf_counter()
        cost = route_cost(*arguments)  # type: ignore[arg-type]
        inside[0] += time.perf_counter() - started
        return cost

    for _ in range(ROUNDS):
        inside[0], whole = 0.0, 0.0
        for run in runs:
            whole += seconds(run)
            with patch.object(kernel, "route_cost", clocked):
                run()
        shares.append(inside[0] / whole)
    return [init, str(budget), f"{1e3 * whole / len(runs):.1f}", f"{median(shares):.0%}"]


if __name__ == "__main__":
    header = ["n", "native routes/s", "pykep routes/s", "ratio", "native µs a leg"]
    show("Random routes", header, [engines(n) for n in (10, 20, 30)])
    rows = [kernel_share(budget, init) for init in ("random", "greedy") for budget in (400, 100)]
    show("FAT-RLS at n = 20", ["init", "budget", "ms a run", "in the kernel"], rows)
