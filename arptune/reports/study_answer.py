"""The answer that opens a study's output: the verdict, and the values to use."""

from arptune.execution.config import Config
from arptune.execution.task import evenly_spread_sample
from arptune.reports.config_and_instance_text import instance_sizes, params_under_space_names
from arptune.reports.pages import Banner, Block
from arptune.reports.tables import Table
from arptune.reports.tuned_values import edge_warning
from arptune.solver_interface.arguments import shown_arguments_by_size
from arptune.solver_interface.parameters import value_text
from arptune.stores.records import HeldOutResult, Study, StudyOutcome
from arptune.tuning.pooled_verdict import VerdictSummary
from arptune.tuning.verdict_text import advises_the_defaults

POINT_TEXT = (
    "A point is 1% of the cost of the greedy route, which always flies on to the nearest "
    "unvisited asteroid."
)
_TITLE = "Values to use"
_MOST_SIZES = 12


def answer_blocks(study: Study, outcome: StudyOutcome) -> list[Block]:
    """The verdict, the table of the values to use, and any warnings about those values."""
    return [
        verdict_banner(outcome.test),
        _values_table(study, outcome.test),
        POINT_TEXT,
        *(f"Warning: {edge_warning(edge)}" for edge in outcome.edges),
    ]


def verdict_banner(test: HeldOutResult | VerdictSummary, lead: str = "Verdict") -> Banner:
    return Banner(f"{lead}: {test.conclusion}.", test.sentence, test.verdict)


def _values_table(study: Study, test: HeldOutResult) -> Table:
    """The values that the verdict advises, with a row for each size where they depend on it."""
    config, note = _advised_config_and_note(study, test)
    solver, label = study.solvers.get(config.solver), study.label(config.solver)
    sizes = sorted(instance_sizes(study, "train", "test"))
    by_name = shown_arguments_by_size(
        solver, config.params, evenly_spread_sample(sizes, _MOST_SIZES)
    )
    if not by_name:
        params = params_under_space_names(study, config)
        row = [label, *map(value_text, params.values())]
        return Table(_TITLE, ["solver", *params], [row], note)
    rows = [
        [label, str(n), *(value_text(by_size.get(n, "–")) for by_size in by_name.values())]
        for n in sorted(set().union(*by_name.values()))
    ]
    note += " The column n is the size of an instance, which is its number of asteroids."
    if len(sizes) > _MOST_SIZES:
        note += f" The table shows {len(rows)} of the study's {len(sizes)} sizes."
    return Table(_TITLE, ["solver", "n", *by_name], rows, note)


def _advised_config_and_note(study: Study, test: HeldOutResult) -> tuple[Config, str]:
    """The config that the verdict advises, and sentences that say which config that is."""
    if study.kept_defaults:
        return study.defaults, "These are the solver's defaults."
    # Some stored verdicts give no advice. A user's own Optuna study, which has no study file, may
    # rule the defaults out, so for such a study only the advice counts.
    is_no_gain = bool(study.study_file) and test.conclusion in ("worse", "equivalent")
    if is_no_gain or advises_the_defaults(test.sentence):
        return study.defaults, (
            "These are the solver's defaults. An export of this study still holds the tuned "
            f"config (trial {study.winner.number}), whose values are given below."
        )
    note = f"These values are the tuned config (trial {study.winner.number})."
    if test.difference is None:
        note += " Test runs failed, so it is not known whether they are better than the defaults."
    return study.winner.config, note
