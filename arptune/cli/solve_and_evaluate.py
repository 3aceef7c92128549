"""The commands `arptune solve`, which runs a solver once, and `arptune evaluate`."""

import logging
import re
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from arptune.base.errors import ArptuneError, InputError, count_text, error_summary
from arptune.base.outputs import Output, check_outputs, write_outputs
from arptune.cli.options import TOLERANCE_HELP, Engine, InstanceName, Json, json_answer
from arptune.reports.own_file_recognition import PICTURE_KIND

if TYPE_CHECKING:
    from arptune.problem.instance_data import InstanceData

log = logging.getLogger(__name__)
Plot = Annotated[Path | None, typer.Option(help="Save a picture of the route in this .png file.")]


def solve(
    instance_name: InstanceName,
    solver: Annotated[
        str | None,
        typer.Option(
            help="The solver to run. Give a name that `arptune solvers` lists, or name your own "
            "solver as `file.py:object` or `module:object`."
        ),
    ] = None,
    config: Annotated[
        str | None,
        typer.Option(
            help="The config to run. Give a file that `arptune export` wrote, or the name of a "
            "preset that `arptune solvers` lists."
        ),
    ] = None,
    param: Annotated[
        list[str] | None,
        typer.Option(help="Set one of the solver's parameters, as NAME=VALUE. May be repeated."),
    ] = None,
    budget: Annotated[
        int | None,
        typer.Option(
            help="The number of routes that the run may evaluate. Default: the config's budget "
            "with --config, and 400 with --solver."
        ),
    ] = None,
    seed: Annotated[
        int, typer.Option(help="The solver's random seed. The same seed gives the same run.")
    ] = 0,
    init: Annotated[
        str | None,
        typer.Option(
            help="The route from which the run starts: `random` or `greedy`. Default: the "
            "config's start with --config, and `random` with --solver."
        ),
    ] = None,
    tolerance: Annotated[
        float | None,
        typer.Option(
            help=f"{TOLERANCE_HELP} Default: the config's tolerance with --config, and 1e-4 with "
            "--solver."
        ),
    ] = None,
    engine: Engine = "native",
    plot: Plot = None,
    as_json: Json = False,
) -> None:
    """Run a solver once on one instance, and show the best route that it finds.

    Give either --solver or --config. With --config, the run uses the parameter values, start,
    budget and tolerance that are saved in the config. The options --param, --init, --budget and
    --tolerance override those settings.

    With --json, the output has all the keys of `arptune evaluate --json`. It also has the keys
    `evaluations`, `solver`, `params`, `init`, `budget`, `tolerance`, `seed` and `grey_box`.

    Example: arptune solve synthetic:20_1 --solver fat-rls --param d_ini=4 --plot route.png
    """
    from arptune.api.solve import run_config
    from arptune.execution.config import default_config, override_config
    from arptune.planning.config_file import read_config
    from arptune.problem.instance_names import load_instance_data
    from arptune.user_code.solver_lookup import find_solver, labelled_name

    name = solver or config
    if not name or (solver and config):
        raise InputError("Give either --solver or --config. `arptune solvers` lists the choices.")
    _check_plot_path(plot)
    with json_answer(as_json) as answer:
        base = read_config(name) if config else default_config(name)
        found = find_solver(base.solver)
        base = override_config(base, found, _parse_params(param or []))
        tolerance = base.tolerance if tolerance is None else tolerance
        instance = load_instance_data(instance_name, tolerance, engine)
        try:
            used, solution = run_config(
                instance, found, base, seed, budget=budget, init=init, tolerance=tolerance
            )
        except ArptuneError:
            raise
        except Exception as error:
            raise ArptuneError(
                f"The solver {base.solver} raised {error_summary(error)}. To see the traceback, "
                "call arptune.solve from Python."
            ) from None
        label = labelled_name(used.solver, found.grey_box)
        print(f"{label}, seed {seed}: {count_text(solution.evaluations, 'evaluation')}")
        answer |= _evaluate_and_print_route(instance, solution.route, plot) | vars(used)
        answer |= {
            "seed": seed,
            "evaluations": solution.evaluations,
            "grey_box": found.grey_box,
        }


def evaluate(
    instance_name: InstanceName,
    route: Annotated[
        str,
        typer.Option(
            help='The asteroids in the order of the visits, numbered 0 to n − 1, as in "1 2 0".'
        ),
    ],
    tolerance: Annotated[
        float | None, typer.Option(help=f"{TOLERANCE_HELP} Default: 1e-4.")
    ] = None,
    engine: Engine = "native",
    certify: Annotated[
        bool,
        typer.Option(
            "--certify",
            help="Recompute each leg's change of velocity (Δv) with ESA's library pykep, and show "
            "the largest difference from arptune's values.",
        ),
    ] = False,
    plot: Plot = None,
    as_json: Json = False,
) -> None:
    """Compute the objective of one route, and show the dates and the cost of each leg.

    With --json, the output has the keys `objective`, `route`, `legs`, `instance`, `source`,
    `engine`, `best_known` and `gap`. `best_known` is the lowest objective that is known for the
    instance, and `gap` is the percentage by which your route's objective exceeds it. Both are null
    if arptune has no such record. The option --certify adds the key `delta_v_disagreement_kms`.

    Example: arptune evaluate synthetic:5_7 --route "3 1 4 0 2" --certify
    """
    from arptune.problem import pykep_check as pykep
    from arptune.problem.constants import DEFAULT_TOLERANCE
    from arptune.problem.instance_names import load_instance_data

    _check_plot_path(plot)
    instance = load_instance_data(
        instance_name, DEFAULT_TOLERANCE if tolerance is None else tolerance, engine
    )
    words = re.findall(r"[^\s,\[\]]+", route)
    bodies: list[Any] = [int(word) if re.fullmatch(r"-?\d{1,9}", word) else word for word in words]
    with json_answer(as_json) as answer:
        answer |= _evaluate_and_print_route(instance, bodies, plot)
        if certify:
            answer["delta_v_disagreement_kms"] = gap = pykep.certify([(instance, bodies)])
            if gap is not None:
                print(
                    f"pykep recomputed the transfers, and every Δv agrees to within {gap:.1e} km/s."
                )


def _parse_params(texts: list[str]) -> dict[str, Any]:
    """Parse each NAME=VALUE of --param into a number, a bool or else a string."""
    values: dict[str, Any] = {}
    for text in texts:
        name, equals, value = map(str.strip, text.partition("="))
        if not equals:
            raise InputError(f"--param takes NAME=VALUE, such as beta=2, not {text!r}.")
        if name in values:
            log.warning(f"--param {name} is given more than once. The last value is used.")
        try:
            values[name] = int(value) if value.isdecimal() else float(value)
        except ValueError:
            values[name] = {"true": True, "false": False}.get(value.lower(), value)
    return values


def _check_plot_path(plot: Path | None) -> None:
    """Refuse a path for --plot that is not a .png file or cannot be written."""
    if plot and plot.suffix.lower() != ".png":
        raise InputError(f"--plot writes a PNG picture, so {plot} must end in .png.")
    if plot:
        check_outputs([(plot, PICTURE_KIND)])


def _evaluate_and_print_route(
    instance: "InstanceData", route: list[int], plot: Path | None
) -> dict[str, Any]:
    """Evaluate a route, print its legs, and draw it if `plot` is given. Return its JSON keys."""
    from arptune.problem.best_routes import best_known_for, gap_text
    from arptune.problem.route import route_text
    from arptune.reports.tables import leg_table
    from arptune.reports.terminal import plain_console, print_table
    from arptune.stores.records import DrawableRoute

    flown = instance.evaluate(route)
    title = f"{instance.name} ({instance.source}, {instance.engine} engine): {route_text(route)}"
    print_table(plain_console(), leg_table(title, flown))
    if best := best_known_for(instance):
        print(gap_text(instance, best, flown.route, flown.objective))
    if plot:
        from arptune.reports.plots.route_plot import route_png

        if picture := route_png(DrawableRoute(instance.name, 0, flown, instance.elements.tolist())):
            write_outputs(Output(plot, picture, PICTURE_KIND))
    return {
        "instance": instance.name,
        "source": instance.source,
        "engine": instance.engine,
        "best_known": best.objective if best else None,
        "gap": best.gap(flown.objective) if best else None,
    } | asdict(flown)
