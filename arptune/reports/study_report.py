"""A study's report page."""

import shlex
from dataclasses import replace

from arptune.base.errors import InputError
from arptune.files.config import config_text
from arptune.problem.route import route_text
from arptune.reports import summary
from arptune.reports.explanation import explain
from arptune.reports.export import winner_document
from arptune.reports.named import named_params
from arptune.reports.pages import Block, Heading, Listing, Picture, page
from arptune.reports.plots import study_plots
from arptune.reports.plots.model_effects import effect_blocks
from arptune.reports.plots.route_plot import route_plot
from arptune.reports.tables import leg_table
from arptune.stores.records import Findings, Study, Trial


def explanation_blocks(trials: list[Trial]) -> list[Block]:
    """For a study that raced. It needs only the search, so it is made while the final race runs."""
    explanation = explain(trials)
    blocks: list[Block] = [Heading("What the parameters do"), explanation.sentence]
    if explanation.effects:
        dependence = (
            "Partial dependence: each parameter's modelled effect, by size. Lower is better."
        )
        blocks += [
            Picture(study_plots.importance_plot(explanation), "Importance of each parameter."),
            Picture(study_plots.effects_plot(explanation.effects[:9]), dependence),
        ]
    return blocks


def study_report(
    study: Study, explanation: list[Block] | None = None, best_route: bytes | None = None
) -> str:
    if not (outcome := study.outcome):
        raise InputError(
            f"The study {study.name!r} has not finished. Run `arptune tune` again to finish it."
        )
    blocks: list[Block] = [
        summary.setting_text(study),
        summary.verdict_banner(outcome.test),
        *summary.warnings_of(outcome),
        *summary.result_tables(study, outcome),
        *summary.facts(study, outcome),
    ]
    if challenger := study.open_challenger:
        command = f"arptune export {shlex.quote(study.name)} --trial {challenger.number}"
        blocks.append(f"The best challenger can still be exported: {command}")
    history = "Each trial against the defaults on the same tasks. The best one flatters."
    if not study.races:
        history = "Each trial against the defaults, as the model estimates it in the end."
        explanation = effect_blocks(_with_named_defaults(study, outcome.findings))
    blocks += [
        Heading("Search and final race"),
        Picture(study_plots.history_plot(study, outcome), history),
        summary.race_table(study, outcome),
        *(explanation or explanation_blocks(study.trials)),
        *([summary.ablation_table(outcome)] if outcome.ablation else []),
    ]
    if outcome.flights:
        flight = outcome.flights[0]
        route = f"Route {route_text(flight.evaluation.route)}, found with seed {flight.seed}."
        blocks += [
            Heading("Convergence"),
            Picture(study_plots.convergence_plot(study, outcome.test), "On the test instances."),
            Heading("Best route"),
            Picture(best_route or route_plot(flight), route),
            leg_table(f"Legs on {flight.instance}", flight.evaluation),
        ]
    blocks += [
        Heading("Provenance"),
        Listing("Exported config", config_text(winner_document(study), "TOML")),
        Listing("Study file", study.study_file),
    ]
    return page(study.name, blocks)


def _with_named_defaults(study: Study, findings: Findings | None) -> Findings | None:
    """d_ini and k have no default of their own, so they take what the ratios mean."""
    if findings is None:
        return None
    config = study.defaults
    named = {n: v for n, v in named_params(study, config).items() if n not in config.params}
    named |= {f"{config.solver}.{name}": value for name, value in named.items()}
    effects = [
        replace(each, default=named.get(each.parameter, each.default)) for each in findings.effects
    ]
    return replace(findings, effects=effects)
