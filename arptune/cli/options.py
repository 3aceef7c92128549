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
        help="The project folder, in which arptune keeps its databases and reports.",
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
    typer.Option(
        help="The address of a Dask scheduler. The solver then runs on that scheduler's cluster."
    ),
]
Storage = Annotated[
    str | None,
    typer.Option(
        help="The Optuna database that holds the studies. Give its URI, or the path of a study "
        "file that sets `storage`. Default: ARPTUNE_STORAGE if it is set, and otherwise optuna.db "
        "in the project folder.",
        show_default=False,
    ),
]
Engine = Annotated[
    str,
    typer.Option(
        help="The code that computes the cost of each leg: `native` (arptune's own) or `pykep` "
        "(ESA's library, which is far slower)."
    ),
]
TOLERANCE_HELP = (
    "The tolerance of SLSQP, the optimiser that chooses the waiting time and the flight time of "
    "each leg."
)
InstanceName = Annotated[
    str,
    typer.Argument(
        metavar="INSTANCE",
        help="The instance's name. For example, `10_42` has 10 real asteroids, drawn from the "
        "catalogue with seed 42, and `synthetic:10_42` has 10 generated asteroids. The instance "
        "`rocks.csv@2030-01-01` has all the asteroids in your file rocks.csv, and starts on 1 "
        "January 2030.",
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
