"""`arptune init`."""

from pathlib import Path
from typing import Annotated

import typer

from arptune.base.errors import InputError
from arptune.base.outputs import EMPTY, Output, write_outputs
from arptune.cli.options import command_line


def init(
    path: Annotated[Path, typer.Argument(help="The file to write.")] = Path("study.toml"),
    solver: Annotated[
        str, typer.Option(help="A solver's name, module:object or file.py:object.")
    ] = "fat-rls",
) -> None:
    """Write a commented study file that runs as it is.

    Example: arptune init umm.toml --solver umm
    """
    from arptune.files.template import study_template

    if path.suffix.lower() != ".toml":
        raise InputError(f"A study file is TOML, so {path} must end in .toml.")
    write_outputs(Output(path, study_template(path.stem, solver), EMPTY))
    print(f"Wrote {path}. Next:\n  {command_line('tune', path)}")
