"""A commented study file, made from the declarations of the keys and of the solver."""

import textwrap
from typing import Any

from arptune.base.errors import InputError, list_text
from arptune.base.strict_json import strict_json
from arptune.planning.file_parsing import Section
from arptune.planning.parameter_ranges import Options, parse_dimension
from arptune.planning.study_file import HeldOut, StudyFile, validate_name
from arptune.solver_interface.parameters import Parameter, SizeExponent, condition_text
from arptune.solver_interface.solver import Solver
from arptune.user_code.solver_lookup import find_solver

# Values to show for the keys whose default is None.
_EXAMPLES = {
    "sampler": "model",
    "trials": 100,
    "timeout": 600,
    "time_limit": 60,
    "storage": "sqlite:///optuna.db",
}
_COMMENT_WIDTH = 100
_OPENING = """\
## This is an arptune study file. It says which solver to tune, and on which instances.
## You can run it as it is, with `arptune tune` followed by the file's name.
##
## A line that starts with ## is an explanation. A line that starts with a single # is an
## optional setting: remove the # to use it.
"""
_TRAIN = """\
## The training instances, on which the study chooses the parameters' values. The study keeps
## drawing new instances at random.
[train]

## Where the asteroids come from. "synthetic" asteroids are randomly generated. Write "gtoc11" for
## the real asteroids of the published benchmark, which arptune downloads on first use.
source = "synthetic"

## The sizes to tune for. An instance's size, n, is its number of asteroids. The study finds one
## config for all these sizes. To tune for n = 20 alone, write [20].
sizes = [15, 20, 25]

## To run a separate study for each size, delete the line `sizes` above, and remove the # from the
## two lines below. Such a set of studies is called a sweep. It can also list `init` and `budget`.
#   [sweep]
#   size = [15, 20, 25]

## The test, which compares the chosen values with the solver's defaults. It runs on new instances
## that the tuning never saw. To allow a longer test, add a line such as `max_runs = 5000` below.
[test]
"""
_SPACE = """\
## The values that the study may try. If you change nothing here, the study searches the ranges
## shown below, except for those marked "not tuned by default". To change a parameter's values,
## remove the # from its line, and give a range, a list or a single value:
##     x = { low = 1, high = 5 }    searches this range
##     x = [1, 2, 4]                tries only these values
##     x = 2                        fixes the parameter
[space]
"""
_NO_PARAMETERS = "## The solver has no parameter yet. Declare one in its file before you tune it.\n"


def study_template(name: str, solver: str) -> str:
    """Load a solver, and return the text of a commented study file for it."""
    found = find_solver(solver)
    if not found.parameters:
        raise InputError(
            f"{solver} has no parameters to tune. `arptune solvers` lists the solvers "
            "and their parameters."
        )
    return template_for_loaded_solver(name, solver, found)


def template_for_loaded_solver(name: str, solver: str, found: Solver) -> str:
    """A study file that names `solver` and lists the parameters of `found`. It loads no solver."""
    chosen = {"format_version": StudyFile.VERSION, "name": validate_name(name), "solver": solver}
    chosen |= {"init": "greedy", "budget": 100, "max_runs": 1000, "seed": 0}
    paragraphs = [
        _OPENING,
        *(_setting(StudyFile, key, value) for key, value in chosen.items()),
        *_optional_settings(StudyFile, [*chosen, "pruner"]),
        _TRAIN,
        *_optional_settings(HeldOut, ["max_runs"]),
        _SPACE,
        *(_space_entry(parameter, found) for parameter in found.parameters),
        *([] if found.parameters else [_NO_PARAMETERS]),
    ]
    return "\n".join(paragraphs)


def _explained(line: str, explanation: str) -> str:
    """A line of the file, with its explanation as a comment above it."""
    wrapped = textwrap.wrap(explanation, _COMMENT_WIDTH - len("## "), break_on_hyphens=False)
    return "".join(f"## {each}\n" for each in wrapped) + f"{line}\n"


def _setting(section: type[Section], key: str, value: Any, prefix: str = "") -> str:
    line = f"{prefix}{key} = {strict_json(value, ensure_ascii=False)}"
    return _explained(line, section.model_fields[key].description or "")


def _optional_settings(section: type[Section], left_out: list[str]) -> list[str]:
    return [
        _setting(section, key, _EXAMPLES.get(key, field.default), prefix="# ")
        for key, field in section.model_fields.items()
        if field.description and key not in left_out
    ]


def _space_entry(parameter: Parameter, solver: Solver) -> str:
    """The commented-out line of [space] that shows a parameter's own range, with its help."""
    span = parse_dimension(parameter, {})
    if isinstance(span, Options):
        entry = strict_json(span.choices, ensure_ascii=False)
    else:
        scale = ", log = true" if span.log else ""
        entry = f"{{ low = {span.low}, high = {span.high}{scale} }}"
    is_tuned = parameter.tuned or isinstance(parameter, SizeExponent)
    mark = "" if is_tuned else "  # not tuned by default"
    return _explained(f"# {parameter.name} = {entry}{mark}", _explanation(parameter, solver))


def _explanation(parameter: Parameter, solver: Solver) -> str:
    """What a parameter means, when it applies, and which other parameters it replaces."""
    sentences = []
    if meaning := " ".join(parameter.help.split()):
        sentences.append(f"{parameter.name}: {meaning.removesuffix('.')}.")
    if condition := condition_text(parameter):
        sentences.append(f"This parameter applies {condition}.")
    if isinstance(parameter, SizeExponent):
        sentences.append(
            "By default, this exponent is tuned only if the study has several sizes and its "
            "sampler is `model`."
        )
    if others := solver.replaces.get(parameter.name):
        sentences.append(
            f"If you use this line, the study tunes {parameter.name} instead of "
            f"{list_text(others)}."
        )
    return " ".join(sentences)
