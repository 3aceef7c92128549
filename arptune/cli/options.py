"""The options and the output that commands share."""

import os
import shlex
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from functools import cache
from pathlib import Path
from typing import Annotated, Any, TextIO

import typer

from arptune.base.strict_json import strict_json

Dir = Annotated[
    Path,
    typer.Option(
        "--dir",
        help="The folder in which arptune keeps its results: optuna.db, mlflow.db, mlruns/ and "
        "reports/.",
    ),
]
Json = Annotated[
    bool,
    typer.Option(
        "--json", help="Print the result as one JSON object. All other output goes to stderr."
    ),
]
Workers = Annotated[
    int | None,
    typer.Option(
        help="The number of worker processes on this machine. Default: one for each core."
    ),
]
Scheduler = Annotated[
    str | None,
    typer.Option(help="Run the solver on a Dask cluster, whose scheduler has this address."),
]
Storage = Annotated[
    str | None,
    typer.Option(
        help="The database that holds the studies, if it is not the default one. Give its URI, "
        "or the path of a study file that sets `storage`.",
        show_default=False,
    ),
]
Engine = Annotated[
    str,
    typer.Option(
        help="The code that computes the cost of each transfer: native (arptune's own) or pykep "
        "(ESA's library, which is far slower)."
    ),
]
Tolerance = Annotated[
    float | None,
    typer.Option(
        help="The tolerance of SLSQP, the optimiser that chooses the waiting time and the flight "
        "time of each transfer. Default: 1e-4."
    ),
]
Budget = Annotated[
    int | None,
    typer.Option(
        help="The number of routes that one run may evaluate. Default: the budget of the config "
        "or the study, if you give one, and otherwise 400."
    ),
]
Init = Annotated[
    str | None,
    typer.Option(
        help="The route from which a run starts: random or greedy. Default: the start of the "
        "config or the study, if you give one, and otherwise random."
    ),
]
InstanceName = Annotated[
    str,
    typer.Argument(
        metavar="INSTANCE",
        help="The instance's name. For example, 10_42 has 10 of the benchmark's asteroids, drawn "
        "with seed 42, and synthetic:10_42 has 10 generated asteroids. rocks.csv@2030-01-01 has "
        "all the asteroids in your file rocks.csv, and starts on that date.",
    ),
]
HERE = Path()


@cache
def reserve_stdout() -> TextIO:
    """Reserve the real stdout for the command's result, and return it.

    After the first call, whatever libraries and other programs print goes to stderr.
    """
    reserved = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)
    return reserved


@contextmanager
def json_answer(as_json: bool) -> Iterator[dict[str, Any]]:
    """Yield a dict for the command to fill, and print it at the end if --json is given.

    With --json, stdout gets that object and nothing else, whatever a solver prints.
    """
    answer: dict[str, Any] = {}
    with redirect_stdout(sys.stderr if as_json else sys.stdout):
        yield answer
    if as_json:
        print(strict_json(answer), file=reserve_stdout(), flush=True)


def command_line(*words: object, folder: Path = HERE) -> str:
    """An arptune command to paste into a shell, with --dir unless `folder` is the working one."""
    where = () if folder == HERE else ("--dir", folder)
    return shlex.join(map(str, ("arptune", *words, *where)))
