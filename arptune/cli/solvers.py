"""`arptune solvers`."""

from typing import Annotated

import typer

from arptune.cli.options import Json, answering


def solvers(
    name: Annotated[str | None, typer.Argument(help="One solver, or module:object.")] = None,
    as_json: Json = False,
) -> None:
    """List the solvers with their parameters, defaults and ranges, and the presets."""
    from arptune.files.config import load_config, preset_names
    from arptune.files.dimensions import dimension
    from arptune.reports.tables import Table
    from arptune.reports.terminal import plain_console, print_table
    from arptune.solvers.parameters import condition_text, params_text, rule
    from arptune.solvers.registry import find_solver, labelled, solver_names

    with answering(as_json) as answer:
        console, found = plain_console(), {}
        for each in [name] if name else solver_names():
            solver = find_solver(each)
            parameters = [
                {
                    "name": p.name,
                    "default": p.default,
                    "legal": rule(p),
                    "searched": str(dimension(p, {})) if p.tuned else None,
                    "help": "; ".join(filter(None, [p.help, condition_text(p)])),
                }
                for p in solver.parameters
            ]
            found[each] = {
                "summary": solver.summary,
                "grey_box": solver.grey_box,
                "parameters": parameters,
            }
            title = f"{labelled(each)}: {solver.summary}"
            if parameters:
                rows = [
                    ["–" if cell is None else str(cell) for cell in p.values()] for p in parameters
                ]
                print_table(console, Table(title, list(parameters[0]), rows, text_columns=5))
            else:
                console.print(f"\n{title}", style="bold")
        presets = {each: c for each in preset_names() if (c := load_config(each)).solver in found}
        if presets:
            rows = [
                [each, labelled(c.solver), c.init, str(c.budget), params_text(c.params)]
                for each, c in presets.items()
            ]
            header = ["preset", "solver", "init", "budget", "parameters"]
            print_table(console, Table("Presets, for --config", header, rows, text_columns=5))
        answer |= {"solvers": found, "presets": list(presets)}
