"""The reference engine: pykep under SciPy's SLSQP, in a process of its own."""

import atexit
import json
import tempfile
import threading
from collections.abc import Sequence
from contextlib import suppress
from importlib.util import find_spec
from typing import Any

import numpy as np

from arptune.base.errors import ArptuneError
from arptune.base.processes import ChildProcess
from arptune.problem.engine import EARTH, ObjectiveFunctions, TimedArc

NO_PYKEP = (
    "pykep is not installed (it is available for CPython 3.11 to 3.13 on x86-64 or ARM64 Linux)"
)


def pykep_installed() -> bool:
    return find_spec("pykep") is not None


class _PykepProcess:
    """The handle of the process that runs `pykep_server.py`.

    All pykep engines share one such process. It starts on first use, and ends when its input
    closes.
    """

    def __init__(self) -> None:
        self._process: ChildProcess | None = None
        self._lock = threading.Lock()
        atexit.register(self._stop)

    def call(self, service: str, calls: Sequence[Sequence[Any]]) -> list[Any]:
        """Call the server's function `service` with each list of arguments, and return results."""
        with self._lock:
            if self._process is None:
                self._log = tempfile.TemporaryFile()  # noqa: SIM115 - lives with the process
                self._process = ChildProcess("arptune.problem.pykep_server", stderr=self._log)
            answer = b""
            try:
                with suppress(BrokenPipeError):
                    self._process.requests.write(json.dumps([service, calls]).encode() + b"\n")
                    self._process.requests.flush()
                answer = self._process.answers.readline()
            finally:
                if not answer:  # dead, or interrupted with an answer still to come
                    self._stop()
            if not answer:
                self._log.seek(0)
                said = self._log.read().decode(errors="replace").strip().rpartition("\n")[2]
                raise ArptuneError(
                    f"The pykep process ended unexpectedly ({said or 'no message'}). Reinstall "
                    "pykep, or use the native engine."
                )
            return json.loads(answer)

    def _stop(self) -> None:
        if self._process:
            self._process.stop()
        self._process = None


_server = _PykepProcess()


class PykepEngine:
    """The `Engine` that sends its work to the pykep process. Earth is last in `elements`."""

    def __init__(self, elements: np.ndarray, tolerance: float) -> None:
        self._bodies = elements.tolist()
        self._tolerance = tolerance

    def solve_legs(self, origins: np.ndarray, targets: np.ndarray, mjds: np.ndarray) -> np.ndarray:
        calls = [
            (self._bodies[origin], self._bodies[target], float(mjd), self._tolerance)
            for origin, target, mjd in zip(origins, targets, mjds, strict=True)
        ]
        return np.array(_server.call("solve_leg", calls))

    def solve_route(self, route: Sequence[int], start_mjd: float) -> np.ndarray:
        return np.array(self._solve_legs_between([EARTH, *route], start_mjd))

    def _solve_legs_between(self, stops: list[int], mjd: float) -> list[list[float]]:
        """Optimise the legs between consecutive stops, starting from the first stop at `mjd`."""
        bodies = [self._bodies[stop] for stop in stops]
        return _server.call("solve_route", [(bodies, mjd, self._tolerance)])[0]

    def transfer_delta_vs(self, arcs: Sequence[TimedArc]) -> list[tuple[float, float]]:
        calls = [(self._bodies[a], self._bodies[b], mjd, days) for a, b, mjd, days in arcs]
        return [(departure, arrival) for departure, arrival in _server.call("transfer", calls)]

    def positions(self, mjds: np.ndarray) -> np.ndarray:
        return np.array(_server.call("positions", [(self._bodies, mjd) for mjd in mjds.tolist()]))

    def distances(self, origins: np.ndarray, mjds: np.ndarray) -> np.ndarray:
        places = self.positions(mjds)
        here = places[np.arange(len(origins)), origins]
        return np.linalg.norm(places[:, :-1] - here[:, None], axis=2)

    def costs(self, start_mjd: float, evaluations: int) -> ObjectiveFunctions:
        # A tree of the route prefixes flown so far, so that only new legs are solved.
        root: tuple[float, float, dict[int, Any]] = (start_mjd, 0.0, {})  # date, cost, children

        def cost(route: Sequence[int]) -> float:
            node, known = root, 0
            while known < len(route) and route[known] in node[2]:
                node, known = node[2][route[known]], known + 1
            legs = self._solve_legs_between([EARTH, *route][known:], node[0])
            for body, (leg_cost, wait, days, _, _) in zip(route[known:], legs, strict=True):
                node = node[2].setdefault(body, (node[0] + wait + days, node[1] + leg_cost, {}))
            return node[1]

        return ObjectiveFunctions(cost, lambda routes: list(map(cost, routes)))
