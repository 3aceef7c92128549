"""A commented study file, made from the declarations of the keys and of the solver."""

from typing import Any

from arptune.base.errors import InputError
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
_TRAIN = """
# With no `seeds`, every round of the search gets fresh instances.
[train]
source = "synthetic"  # a generated main belt; "gtoc11" is the benchmark's catalogue
sizes = [15, 20, 25]

# The answer meets the defaults on further fresh instances, until its interval is narrow enough.
[test]"""
_SWEEP_AND_SPACE = """
# For an answer at each size, remove `sizes` above and list them here. Also: init, budget.
#   [sweep]
#   size = [15, 20, 25]

# A table is a range, a list is a choice, and a single value fixes the parameter.
[space]"""
_NO_PARAMETERS = "# The solver has no parameter yet. Declare one in its file before you tune it."


def study_template(name: str, solver: str) -> str:
    """Load a solver, and return the text of a commented study file for it."""
    found = find_solver(solver)
    if not found.parameters:
        raise InputError(f"{solver} has no parameters to tune. See `arptune solvers`.")
    return template_for_loaded_solver(name, solver, found)


def template_for_loaded_solver(name: str, solver: str, found: Solver) -> str:
    """A study file that names `solver` and lists the parameters of `found`. It loads no solver."""
    chosen = {"format_version": StudyFile.VERSION, "name": validate_name(name), "solver": solver}
    chosen |= {"init": "greedy", "budget": 100, "max_runs": 1000, "seed": 0}
    lines = [
        "# An arptune study. The lines that are commented out show optional settings.",
        *(_setting_line(StudyFile, key, value) for key, value in chosen.items()),
        "",
        *_optional_setting_lines(StudyFile, [*chosen, "pruner"]),
        _TRAIN,
        *_optional_setting_lines(HeldOut, ["max_runs"]),
        _SWEEP_AND_SPACE,
        *(_space_line(parameter, found) for parameter in found.parameters),
        *([] if found.parameters else [_NO_PARAMETERS]),
    ]
    return "\n".join(lines) + "\n"


def _setting_line(section: type[Section], key: str, value: Any) -> str:
    comment = section.model_fields[key].description
    setting = f"{key} = {strict_json(value, ensure_ascii=False)}"
    return f"{setting:<24}  # {comment}" if comment else setting


def _optional_setting_lines(section: type[Section], left_out: list[str]) -> list[str]:
    return [
        "# " + _setting_line(section, key, _EXAMPLES.get(key, field.default))
        for key, field in section.model_fields.items()
        if field.description and key not in left_out
    ]


def _space_line(parameter: Parameter, solver: Solver) -> str:
    """The commented-out line of [space] that shows a parameter's own range."""
    span = parse_dimension(parameter, {})
    if isinstance(span, Options):
        entry = strict_json(span.choices, ensure_ascii=False)
    else:
        scale = ", log = true" if span.log else ""
        entry = f"{{ low = {span.low}, high = {span.high}{scale} }}"
    notes = [
        " ".join(parameter.help.split()),
        condition_text(parameter),
        ""
        if parameter.tuned or isinstance(parameter, SizeExponent)
        else "not searched unless named",
    ]
    if others := solver.replaces.get(parameter.name):
        notes.append(f"in place of {' and '.join(others)}")
    return f"# {parameter.name} = {entry}  # {'; '.join(filter(None, notes))}".rstrip(" #")
