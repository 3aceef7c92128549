"""Config files: reading them and the presets, and writing them as TOML, JSON or YAML."""

import logging
import os
import re
import textwrap
from contextlib import suppress
from pathlib import Path
from typing import Any, ClassVar

import tomli_w
from pydantic import Field

from arptune.base.errors import InputError, brief_repr, list_text, unknown_name_error
from arptune.base.files import as_path
from arptune.base.limits import MAX_SIZE, whole_number
from arptune.base.strict_json import strict_json
from arptune.execution.config import Config, ConfigBySize, check_config, make_config_by_size
from arptune.planning.argument_table import aligned_lines, argument_rows_by_size
from arptune.planning.file_parsing import SYNTAXES, VersionedFile, prefix_errors, read_document
from arptune.planning.study_file import Evaluations, Init
from arptune.planning.yaml_syntax import yaml_text
from arptune.problem.constants import DEFAULT_TOLERANCE
from arptune.solver_interface.budget import DEFAULT_BUDGET
from arptune.solver_interface.parameters import Params
from arptune.solver_interface.solver import Solver
from arptune.solver_interface.values import complete_params
from arptune.user_code.checksums import code_checksums, names_of_changed_code
from arptune.user_code.in_memory import is_in_memory
from arptune.user_code.solver_lookup import find_solver
from arptune.user_code.solver_name import locate_name, name_seen_from

log = logging.getLogger(__name__)
PRESETS = Path(__file__).parent.parent / "presets"


class ConfigFile(VersionedFile):
    """The keys of a config file.

    Version 2 adds `by_size`. A config without it is still written as version 1.
    """

    KIND: ClassVar[str] = "config"
    VERSION: ClassVar[int] = 2

    solver: str
    init: Init = "random"
    budget: Evaluations = DEFAULT_BUDGET
    tolerance: float = DEFAULT_TOLERANCE
    params: dict[str, Any] | None = None
    by_size: dict[Any, Any] | None = None
    at_size: dict[str, Any] = Field({})
    provenance: dict[str, Any] = Field({})


def preset_names() -> list[str]:
    return sorted(path.stem for path in PRESETS.glob("*.toml"))


def load_config(source: str | os.PathLike[str]) -> Config:
    """Read a config from a file that `arptune export` wrote, or from a preset.

    A config is a solver with a value for each of its parameters. A preset is a tuned config that
    comes with arptune.

    Args:
        source: The path of a .toml, .json or .yaml file, or the name of a preset.
            `arptune solvers` lists the presets.

    Returns:
        A `Config`.

    Raises:
        InputError: If there is no such file or preset, or if a value in the file is invalid.

    Example:
        >>> import arptune
        >>> arptune.load_config("fat-rls-informed-100").init
        'greedy'
    """
    return read_config(str(as_path("A config", source)))


def is_preset(source: str, folder: Path) -> bool:
    """Whether a config's name can only mean a preset, and not a file."""
    path = folder / source
    return not path.suffix and not os.path.isfile(path)  # noqa: PTH113 - this takes any text


def read_config(source: str, folder: Path = Path()) -> Config:
    """Read and check a config file or a preset. A file's path is relative to `folder`.

    If the solver exists only in the user's program, the values are checked later, when it is given.
    """
    path = folder / source
    if is_preset(source, folder):
        if source not in preset_names():
            raise unknown_name_error("config file or preset", source, preset_names())
        path = PRESETS / f"{source}.toml"
    if path.suffix.lower() == ".csv":
        raise InputError(
            f"{path} cannot be loaded as a config, because a CSV export holds only the solver's "
            "arguments. Export the study as .toml, .json or .yaml, and load that file."
        )
    file, _ = read_document(path, ConfigFile)
    with prefix_errors(path):
        if file.params is None and file.by_size is None:
            raise InputError("The key params is missing. Add it.")
        name = locate_name(file.solver, path.parent)
        solver = None if is_in_memory(name) else find_solver(name)

        def whole(values: Params) -> Params:
            given = (file.params or {}) | values
            return complete_params(solver, given) if solver else given

        config = Config(name, whole({}), file.init, file.budget, file.tolerance)
        if file.by_size is not None:
            by_size = {n: whole(own) for n, own in values_by_size(file.by_size).items()}
            config = make_config_by_size(config, by_size)
        if solver:
            check_config(config, solver, ())
            warn_if_solver_code_changed(path, file.solver, file.provenance, solver)
    return config


def training_instances(source: str, folder: Path) -> list[str]:
    """The training instances that an exported config names. Faults are left to `read_config`."""
    with suppress(InputError):
        return str(read_document(folder / source, ConfigFile)[0].provenance.get("train")).split()
    return []


def warn_if_solver_code_changed(
    path: Path, name: str, provenance: dict[str, Any], solver: Solver
) -> None:
    """Warn if the solver's checksums differ from those in the export.

    That happens if the export was moved, or the solver edited.
    """
    code = provenance.get("code")
    tuned = {key: str(digest) for key, digest in code.items()} if isinstance(code, dict) else {}
    if tuned and (modules := names_of_changed_code(tuned, code_checksums({name: solver}))):
        log.warning(
            f"{path} was tuned for other code: the code in {list_text(modules)} differs from the "
            "code that the study ran. If you have not edited the solver, check that the config's "
            "`solver` names the right file."
        )


def values_by_size(table: dict[Any, Any]) -> dict[int, Params]:
    """A file's `by_size`, whose keys are text in TOML and JSON, and may be numbers in YAML."""
    by_size = {}
    for key, values in table.items():
        number = int(key) if isinstance(key, str) and re.fullmatch(r"[0-9]{1,9}", key) else key
        n = whole_number("Each key of by_size", number, 1, MAX_SIZE)
        if n in by_size:
            raise InputError(f"by_size has the size {n} twice. Keep one.")
        if not isinstance(values, dict):
            raise InputError(f"by_size.{n} must be a table of values; it is {brief_repr(values)}.")
        by_size[n] = values
    if not by_size:
        raise InputError("by_size is empty. Give it a table for each size, as in [by_size.20].")
    return by_size


def config_as_document(config: Config) -> dict[str, Any]:
    """The keys and values of a config's file that decide a run."""
    document = {"format_version": 1, **vars(config)}
    if isinstance(config, ConfigBySize):
        del document["params"]
        document["format_version"] = 2  # so that a release which cannot pick by size refuses it
        document["by_size"] = {str(n): values for n, values in config.by_size.items()}
    return document


def _relative_to_folder(document: dict[str, Any], folder: Path) -> dict[str, Any]:
    """A config's document as it must read in `folder` to find the same solver from there."""
    name, provenance = document["solver"], dict(document["provenance"])
    seen = name_seen_from(name, folder)
    if code := provenance.get("code"):
        provenance["code"] = {seen if key == name else key: each for key, each in code.items()}
    return document | {"solver": seen, "provenance": provenance}


def as_enqueue_entry(config: Config) -> dict[str, Any]:
    """A config in the form of an entry of a study's `enqueue`."""
    if isinstance(config, ConfigBySize):
        return {"solver": config.solver, "by_size": config_as_document(config)["by_size"]}
    return {"solver": config.solver, **config.params}


def syntax_of(path: Path) -> str:
    """The format of an export: TOML, JSON, YAML or CSV."""
    formats = SYNTAXES | {".csv": "CSV"}
    if path.suffix.lower() not in formats:
        raise InputError(f"{path} must end in .toml, .json, .yaml or .csv, which sets its format.")
    return formats[path.suffix.lower()]


def config_text(document: dict[str, Any], syntax: str, folder: Path | None = None) -> str:
    """The text of a config's file. With a `folder`, the solver is named as seen from there."""
    written = _relative_to_folder(document, folder) if folder else dict(document)
    written["solver"] = str(written["solver"])  # YAML takes no subclass of str
    if syntax == "JSON":
        return strict_json(written, indent=2, ensure_ascii=False) + "\n"
    lines = ("".join(filter(str.isprintable, line)) for line in _opening_comment(document))
    heading = "".join(f"# {line}".rstrip() + "\n" for line in lines)
    return heading + (yaml_text(written) if syntax == "YAML" else tomli_w.dumps(written))


def _opening_comment(document: dict[str, Any]) -> list[str]:
    """The table of arguments if the solver can give one, then the verdict and its limits."""
    lines, provenance = [], document["provenance"]
    with suppress(InputError):
        table = aligned_lines(argument_rows_by_size(document))
        title = "The solver's arguments for n asteroids, and whether they were tuned on that size:"
        lines += [title, *table, ""]
    sentences = [
        provenance["summary"],
        provenance.get("coverage"),
        *provenance.get("code_changes", []),
        provenance.get("needs"),
    ]
    lines += textwrap.wrap(" ".join(filter(None, sentences)), 96)
    if "at_size" in document:
        lines.append(
            "The key at_size, further down, repeats the table. Editing it changes nothing."
        )
    return lines
