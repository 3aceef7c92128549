"""The command `arptune solvers`, which lists the solvers and the presets."""

from typing import TYPE_CHECKING, Annotated, Any

import typer

from arptune.cli.options import HERE, Json, json_answer

if TYPE_CHECKING:
    from arptune.execution.config import Config
    from arptune.solver_interface.solver import Solver

_PARAMETER_HEADER = ["parameter", "default", "allowed values", "searched range", "meaning"]


def solvers(
    name: Annotated[
        str | None,
        typer.Argument(
            help="Show only this solver. Give a built-in solver's name, or name your own solver "
            "as `file.py:object` or `module:object`."
        ),
    ] = None,
    as_json: Json = False,
) -> None:
    """List the solvers, with the default value and the range of each parameter.

    The command also lists the presets, which are tuned configs that come with arptune.

    With --json, the output has the keys `solvers` and `presets`.

    Example: arptune solvers fat-rls
    """
    from arptune.planning.config_file import preset_names, read_config
    from arptune.reports.tables import Table
    from arptune.reports.terminal import plain_console, print_table
    from arptune.user_code.solver_lookup import find_solver, labelled_name, solver_names

    with json_answer(as_json) as answer:
        console = plain_console()
        found = {
            each: _describe_solver(find_solver(each))
            for each in ([name] if name else solver_names())
        }
        for each, description in found.items():
            title, parameters = (
                f"{labelled_name(each, description['grey_box'])}: {description['summary']}",
                description["parameters"],
            )
            if parameters:
                rows = [list(map(_cell_text, parameter.values())) for parameter in parameters]
                note = _unsearched_note(find_solver(each))
                print_table(
                    console, Table(title, _PARAMETER_HEADER, rows, note=note, text_columns=5)
                )
            else:
                console.print(f"\n{title}", style="bold")

        rows = []
        for preset in preset_names():
            config = read_config(preset, HERE)
            if config.solver in found:
                setting = [
                    labelled_name(config.solver, found[config.solver]["grey_box"]),
                    config.init,
                    str(config.budget),
                ]
                rows.append([preset, *setting, _preset_values_text(config)])
        if rows:
            header = ["preset", "solver", "init", "budget", "parameters"]
            print_table(
                console,
                Table(
                    "Presets (tuned configs that you can pass to --config)",
                    header,
                    rows,
                    text_columns=5,
                ),
            )
        answer |= {"solvers": found, "presets": [row[0] for row in rows]}


def _unsearched_note(solver: "Solver") -> str:
    """The note on the parameters that have no searched range. It is empty if there are none."""
    from arptune.base.errors import list_text
    from arptune.solver_interface.parameters import SizeExponent

    unsearched = [each for each in solver.parameters if not each.tuned]
    if not unsearched:
        return ""
    note = "To tune a parameter that has no searched range, list it under [space] in a study file."
    if exponents := [each.name for each in unsearched if isinstance(each, SizeExponent)]:
        note += f" A study on several sizes normally tunes {list_text(exponents)} even if unlisted."
    return note


def _preset_values_text(config: "Config") -> str:
    """A preset's values as text, or only its sizes if the values depend on the size."""
    from arptune.execution.config import ConfigBySize, values_text

    if isinstance(config, ConfigBySize):  # in full, they would fill the screen
        return f"separate values for n = {', '.join(map(str, config.by_size))}"
    return values_text(config)


def _describe_solver(solver: "Solver") -> dict[str, Any]:
    """A solver's summary and parameters, as --json gives them."""
    from arptune.planning.parameter_ranges import parse_dimension
    from arptune.solver_interface.parameters import condition_text, legal_values_text

    parameters = [
        {
            "name": parameter.name,
            "default": parameter.default,
            "legal": legal_values_text(parameter),
            "searched": str(parse_dimension(parameter, {})) if parameter.tuned else None,
            "help": "; ".join(filter(None, [parameter.help, condition_text(parameter)])),
        }
        for parameter in solver.parameters
    ]
    return {"summary": solver.summary, "grey_box": solver.grey_box, "parameters": parameters}


def _cell_text(value: object) -> str:
    return "–" if value is None else str(value)
