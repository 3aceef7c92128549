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

Dir = Annotated[Path, typer.Option("--dir", help="The folder of mlflow.db, mlruns/ and optuna.db.")]
Json = Annotated[
    bool, typer.Option("--json", help="Print one JSON object; all else goes to stderr.")
]
Workers = Annotated[int | None, typer.Option(help="Local worker processes. Default: all cores.")]
Scheduler = Annotated[str | None, typer.Option(help="Run the tasks on this Dask scheduler.")]
Storage = Annotated[
    str | None,
    typer.Option(help="The study file, if it sets `storage`; or that URI.", show_default=False),
]
Engine = Annotated[str, typer.Option(help="native or pykep.")]
Tolerance = Annotated[float | None, typer.Option(help="Of each leg's SLSQP. Default: 1e-4.")]
Budget = Annotated[int | None, typer.Option(help="Evaluations per run. Default: 400.")]
Init = Annotated[str | None, typer.Option(help="random (the default) or greedy.")]
InstanceName = Annotated[
    str, typer.Argument(metavar="INSTANCE", help="10_42, synthetic:10_42 or rocks.csv@2030-01-01.")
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
