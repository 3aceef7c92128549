"""Config files: reading them and the presets, and writing them as TOML, JSON or YAML."""

import json
import os
import textwrap
from pathlib import Path
from typing import Any, ClassVar

import tomli_w
from pydantic import Field

from arptune.base.errors import InputError, unknown
from arptune.base.files import as_path
from arptune.files.documents import SYNTAXES, Document, blamed_on, read_document
from arptune.files.study_file import Evaluations, Init
from arptune.files.yaml_syntax import yaml_text
from arptune.problem.constants import DEFAULT_TOLERANCE
from arptune.runs.task import Config, check_config
from arptune.solvers.budget import DEFAULT_BUDGET
from arptune.solvers.held import is_held
from arptune.solvers.registry import find_solver
from arptune.solvers.values import completed

PRESETS = Path(__file__).parent.parent / "presets"


class ConfigFile(Document):
    KIND: ClassVar[str] = "config"

    solver: str
    init: Init = "random"
    budget: Evaluations = DEFAULT_BUDGET
    tolerance: float = DEFAULT_TOLERANCE
    params: dict[str, Any]
    at_size: dict[str, Any] = Field({})
    provenance: dict[str, Any] = Field({})


def preset_names() -> list[str]:
    return sorted(path.stem for path in PRESETS.glob("*.toml"))


def load_config(source: str | os.PathLike[str]) -> Config:
    """An exported config, or a preset by name: `.solver`, `.params`, `.init`, `.budget`."""
    return config_from(str(as_path("A config", source)))


def is_preset(source: str, folder: Path) -> bool:
    """Whether a config's name can only mean a preset, and not a file."""
    path = folder / source
    return not path.suffix and not os.path.isfile(path)  # noqa: PTH113 - this takes any text


def config_from(source: str, folder: Path = Path()) -> Config:
    """The values for a solver that the user's program holds are checked when they meet it."""
    path = folder / source
    if is_preset(source, folder):
        if source not in preset_names():
            raise unknown("config file or preset", source, preset_names())
        path = PRESETS / f"{source}.toml"
    file, _ = read_document(path, ConfigFile)
    if is_held(file.solver):
        return Config(file.solver, file.params, file.init, file.budget, file.tolerance)
    with blamed_on(path):
        solver = find_solver(file.solver, path.parent)
        params = completed(solver, file.params)
        config = Config(file.solver, params, file.init, file.budget, file.tolerance)
        check_config(config, solver, ())
    return config


def syntax_of(path: Path) -> str:
    if path.suffix.lower() not in SYNTAXES:
        raise InputError(f"{path} must end in .toml, .json or .yaml, which sets its format.")
    return SYNTAXES[path.suffix.lower()]


def config_text(document: dict[str, Any], syntax: str) -> str:
    if syntax == "JSON":
        return json.dumps(document, indent=2, ensure_ascii=False) + "\n"
    provenance = document["provenance"]
    sentences = [
        provenance["summary"],
        *provenance.get("code_changes", []),
        provenance.get("needs"),
    ]
    notes = textwrap.wrap(" ".join(filter(None, sentences)), 96)
    if "at_size" in document:
        notes.append("at_size shows what params mean at each size; editing it changes nothing.")
    heading = "".join(f"# {''.join(filter(str.isprintable, note))}\n" for note in notes)
    if syntax == "YAML":
        return heading + yaml_text(document)
    return heading + tomli_w.dumps(document)
