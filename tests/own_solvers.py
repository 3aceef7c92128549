"""Solvers with known behaviour, good and bad, as users might write them."""

import math
import os
import subprocess
import time
from pathlib import Path

import numpy as np

from arptune import Choice, Integer, Real, Solver


def _flat(budget, rng, x, y):
    """The parameters only stir the seed, so trials differ by luck and by nothing else."""
    stirred = np.random.default_rng([rng.integers(2**31), int(x * 1e9), int(y * 1e9)])
    budget.evaluate(stirred.permutation(budget.n))


def _planted(budget, rng, x, y):
    """The nearer x is to 0.7, the more of the budget it spends."""
    for _ in range(1 + int((budget.total - 1) * math.exp(-abs(x - 0.7) * 15))):
        budget.evaluate(rng.permutation(budget.n))


def _graded(budget, rng, x, y):
    """The nearer it is to (0.7, 0.3), the more routes it tries: a slope from everywhere."""
    for _ in range(int(budget.total ** max(1 - 1.3 * math.hypot(x - 0.7, y - 0.3), 0))):
        budget.evaluate(rng.permutation(budget.n))


def _cliff(budget, rng, x, y):
    """It fails just beyond its best values."""
    if x > 0.6:
        raise OverflowError("over the edge")
    _graded(budget, rng, x, y)


def _branching(budget, rng, mode, x, tune_y, y):
    """`graded` where it may be. It refuses any inactive parameter that is not at its default."""
    assert mode == "near" or (x, tune_y) == (0.2, False)
    assert tune_y or y == 0.9
    _graded(budget, rng, x, y)


def _late_bloomer(budget, rng, pace):
    """`early` tries a few routes at once. `late` repeats one for long, and then tries many more."""
    route = rng.permutation(budget.n)
    waiting, tries = {"never": (1, 0), "early": (1, 5), "late": (38, 22)}[pace]
    budget.evaluate_many([route] * waiting + [rng.permutation(budget.n) for _ in range(tries)])


def _faulty(budget, rng, fault):
    if fault == "raise":
        raise ZeroDivisionError("on purpose")
    if fault == "exit":
        raise SystemExit(3)
    if fault == "crash":
        os._exit(7)
    if fault == "hang":
        Path("hanging").write_text(str(os.getpid()))
        time.sleep(600)
    if fault == "crash once" and not Path("crashed").exists():
        Path("crashed").touch()
        os._exit(7)
    print("a solver may print")
    if fault != "idle":
        budget.evaluate([0] * budget.n if fault == "nonsense" else rng.permutation(budget.n))


def _seldom_lazy(budget, rng, lazy):
    """If `lazy`, one run in fifty stops after its first route."""
    tries = 1 if rng.random() < 0.02 and lazy else budget.total
    budget.evaluate_many([rng.permutation(budget.n) for _ in range(tries)])


def _good_at_both_ends(budget, rng, x):
    tries = 1 + int((2 * x - 1) ** 4 * (budget.total - 1))
    budget.evaluate_many([rng.permutation(budget.n) for _ in range(tries)])


def _fails_when_large(budget, rng, x, y):
    """Neither value has any effect, except that it fails for every x above 0.7."""
    if x > 0.7:
        raise ValueError("too large")
    budget.evaluate(rng.permutation(budget.n))


def _needs_file(budget, rng, tries):
    Path("mended").read_text()
    for _ in range(tries):
        budget.evaluate(rng.permutation(budget.n))


def _slow(budget, rng, x, y):
    time.sleep(0.02)
    _planted(budget, rng, x, y)


def _gated(budget, rng, x, y):
    """Past the defaults, it waits for a file, so that a test can hold a study in mid-run."""
    while (x, y) != (0.2, 0.5) and not Path("gate").exists():
        time.sleep(0.02)
    _planted(budget, rng, x, y)


def _spawning(budget, rng, then):
    """It starts two programs, one of which leaves for a session of its own."""
    for detached in (False, True):
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        program = subprocess.Popen(["sleep", "300"], start_new_session=detached, **quiet)
        with Path("programs").open("a") as file:
            print(program.pid, file=file)
    os.write(1, b"a line from a compiled library\n")
    if then == "freeze":
        sum(range(10**13))  # one call, in which no other thread of Python runs
    _faulty(budget, rng, then)


_XY = [Real("x", 0.2, 0, 1), Real("y", 0.5, 0, 1)]
_FAULTS = ["none", "raise", "exit", "crash", "crash once", "hang", "idle", "nonsense"]
flat, planted, slow = Solver(_flat, _XY), Solver(_planted, _XY), Solver(_slow, _XY)
gated, graded, cliff = Solver(_gated, _XY), Solver(_graded, _XY), Solver(_cliff, _XY)
branching = Solver(
    _branching,
    [
        Real("y", 0.9, 0, 1, when={"tune_y": [True]}),
        Choice("mode", "far", ["far", "near"]),
        Real("x", 0.2, 0, 1, when={"mode": ["near"]}),
        Choice("tune_y", False, [False, True], when={"mode": ["near"]}),
    ],
)
seldom_lazy = Solver(_seldom_lazy, [Choice("lazy", False, [False, True])])
good_at_both_ends = Solver(_good_at_both_ends, [Real("x", 0.5, 0, 1)])
fails_when_large = Solver(_fails_when_large, _XY)
late_bloomer = Solver(_late_bloomer, [Choice("pace", "never", ["never", "early", "late"])])
faulty = Solver(_faulty, [Choice("fault", "none", _FAULTS)])
needs_file = Solver(_needs_file, [Integer("tries", 1, 1, 9)])
bad_default = Solver(_faulty, [Choice("fault", "raise", ["raise", "none"])])
SPELLINGS = ["1e-3", "on", "no", "1:30.5", ".5e1", "0x10", "2030-01-01", "010"]
spelled = Solver(
    lambda budget, rng, word, flag, size: budget.start(rng),
    [Choice("word", "on", SPELLINGS), Choice("flag", True, [True, False]), Real("size", 1, 0, 999)],
)
spawning = Solver(_spawning, [Choice("then", "none", ["none", "hang", "crash", "freeze"])])
at_its_best = Solver(_planted, [Real("x", 0.7, 0, 1), Real("y", 0.5, 0, 1, tuned=False)])


def _some_tries(budget, rng, tries, order="random"):
    budget.evaluate_many([rng.permutation(budget.n) for _ in range(min(tries, budget.total))])


def _tries_at(params, n):
    if n > 20:
        raise ValueError("no more than 20")
    return {"order": params["order"], "tries": max(round(params["share"] * n), 1)}


# It has an `at_size` and no `replaces`, so `tries` is an argument and no parameter.
sized = Solver(
    _some_tries,
    [Real("share", 0.2, 0.1, 2), Choice("order", "random", ["random", "other"], tuned=False)],
    at_size=_tries_at,
)
