"""The command `arptune init`, which writes a study file and, if asked, a copy of a solver."""

from pathlib import Path
from typing import Annotated

import typer

from arptune.base.errors import InputError
from arptune.base.outputs import EMPTY, Output, write_outputs
from arptune.cli.options import command_line


def init(
    path: Annotated[Path, typer.Argument(help="The study file to write.")] = Path("study.toml"),
    solver: Annotated[
        str | None,
        typer.Option(
            help="The solver to tune. Give a name that `arptune solvers` lists, or name your own "
            "solver as `file.py:object` or `module:object`. Default: `fat-rls`."
        ),
    ] = None,
    copy: Annotated[
        str | None,
        typer.Option(
            help="A built-in solver to copy: `fat-rls`, `fat-ea`, `umm` or `random`. The command "
            "writes the solver's code to a Python file that you can edit, and the study file then "
            "tunes that copy."
        ),
    ] = None,
) -> None:
    """Write a study file, which says what to tune.

    The file has comments that explain its settings. You can pass the file to `arptune tune` without
    editing it.

    Example: arptune init umm.toml --solver umm
    """
    from arptune.planning.study_template import study_template

    if path.suffix.lower() != ".toml":
        raise InputError(f"A study file is TOML, so {path} must end in .toml.")
    if copy is None:
        text = study_template(path.stem, "fat-rls" if solver is None else solver)
        write_outputs(Output(path, text, EMPTY))
        print(f"Wrote {path}. Edit it if you wish, and then start the study:")
    elif solver is None:
        _init_copy(path, copy)
    else:
        raise InputError(
            "--copy and --solver both choose the study's solver, so give only one: --copy to "
            "change a built-in solver's code, or --solver to tune a solver as it is."
        )
    print(f"  {command_line('tune', path)}")


def _init_copy(path: Path, solver: str) -> None:
    """Write a copy of a built-in solver with its study file, and say what to do next."""
    from arptune.api.copying.writing import write_copy
    from arptune.user_code.solver_lookup import find_solver

    copy = write_copy(path, solver)
    print(f"Wrote {path} and {copy}, which is a copy of {solver}.")
    if find_solver(solver).parameters:
        print(f"Next, make your changes in {copy}, and then start the study:")
    else:
        print(f"The copy has no parameter to tune yet. Declare one in {copy}, and then run:")
