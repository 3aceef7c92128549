"""`arptune init`."""

from pathlib import Path
from typing import Annotated

import typer

from arptune.base.errors import InputError
from arptune.base.files import write_atomically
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
    if path.exists():
        raise InputError(f"{path} exists already. Name another file, or remove that one.")
    write_atomically(path, study_template(path.stem, solver))
    print(f"Wrote {path}. Next:\n  {command_line('tune', path)}")
