"""A study's report page."""

import shlex
from functools import partial

from arptune.base.errors import InputError
from arptune.planning.config_file import config_text
from arptune.problem.route import route_text
from arptune.reports import study_summary
from arptune.reports.config_export import winner_document
from arptune.reports.pages import Block, Heading, Listing, Picture, html_page
from arptune.reports.plots import study_plots
from arptune.reports.plots.canvas import draw_picture
from arptune.reports.plots.model_effects import effect_blocks
from arptune.reports.plots.route_plot import route_figure, route_png
from arptune.reports.tables import leg_table
from arptune.reports.tuning_method import procedure_of, study_result_text, tuning_method
from arptune.stores.records import Study
from arptune.tuning.model.refit import stored_or_refitted_estimates

_HISTORY_CAPTION = (
    "The course of the search. Each mark is one trial, and the trials are numbered in the order in "
    "which they ran. The height of a mark is the trial's difference from the defaults, in points. "
    "Negative is better, so a trial below the dashed line is better than the defaults. The "
    "differences are estimates from a model of all the search's runs. Failed trials are not shown."
)
_ROUTE_CAPTION = (
    "The route with the best score among the winner's test runs, seen from above the plane of "
    "Earth's orbit. The Sun is at the centre, the light blue line is Earth's orbit, and the grey "
    "lines are the asteroids' orbits. The colour of a leg shows when the leg ends."
)


def study_report_html(study: Study, best_route: bytes | None = None) -> str:
    return html_page(study.name, study_blocks(study, best_route))


def study_blocks(study: Study, best_route: bytes | None = None) -> list[Block]:
    """The blocks of a finished study's page.

    `best_route` is the PNG image of its best route, if that is drawn already.
    """
    if not (outcome := study.outcome):
        raise InputError(
            f"The study {study.name!r} has not finished. Run `arptune tune` again to finish it."
        )
    blocks = study_summary.summary_blocks(study, outcome)
    if challenger := study.losing_challenger:
        command = f"arptune export {shlex.quote(study.name)} --trial {challenger.number}"
        if not study.study_file:  # a user's own study
            command = f'answer.export("config.toml", trial={challenger.number})'
        blocks.append(f"To export the best challenger instead of the defaults, run: {command}")
    findings = stored_or_refitted_estimates(study)
    blocks += [
        Heading("Search and final race"),
        draw_picture(
            "history", _HISTORY_CAPTION, partial(study_plots.history_figure, study, findings)
        ),
        *([study_summary.race_table(study, outcome)] if outcome.race.finalists else []),
        *effect_blocks(study, findings),
        *([study_summary.ablation_table(outcome)] if outcome.ablation else []),
    ]
    if outcome.flights:
        flight = outcome.flights[0]
        route = (
            f"{_ROUTE_CAPTION} The run on the instance {flight.instance} with seed {flight.seed} "
            f"found this route, which visits the asteroids in the order "
            f"{route_text(flight.evaluation.route)}."
        )
        curves = study_plots.CONVERGENCE_CAPTION
        blocks += [
            Heading("Convergence"),
            draw_picture(
                "convergence", curves, partial(study_plots.held_out_convergence_figure, study)
            ),
            Heading("Best route"),
            Picture(
                best_route or route_png(flight), route, "route", [partial(route_figure, flight)]
            ),
            leg_table(f"Legs on {flight.instance}", flight.evaluation),
        ]
    result = f"In the end, {study_result_text(study)}"
    blocks += [
        tuning_method([procedure_of(study)], [result]),
        Heading("Provenance"),
        Listing("Exported config", config_text(winner_document(study), "TOML")),
        *([Listing("Study file", study.study_file)] if study.study_file else []),
    ]
    return blocks
