"""A finished study in tables and sentences, for the terminal and the report alike."""

from collections import Counter

from arptune.base.errors import count_text
from arptune.execution import paired_differences
from arptune.execution.intervals import LEAST_UNEQUAL, interval
from arptune.execution.task import Run, mean_score
from arptune.planning.fresh_instances import any_share_source_and_seed
from arptune.reports.citations import SHARED_ASTEROIDS_NOTE
from arptune.reports.config_and_instance_text import arguments_text, instance_families
from arptune.reports.config_table import config_table
from arptune.reports.pages import Banner
from arptune.reports.tables import Table, interval_text, number_text
from arptune.reports.terminal import print_blocks
from arptune.reports.tuned_values import edge_warning
from arptune.stores.records import BestOfSolver, HeldOutResult, Study, StudyOutcome
from arptune.tuning.pooled_verdict import VerdictSummary
from arptune.tuning.trial_ranking import final_race_note

_TARGET_DESCRIPTIONS = {
    "final": "the best route at the end of a run",
    "anytime": "the mean of the best route so far, over the whole budget",
}


def study_setting_text(study: Study) -> str:
    design = study.design
    start = "greedy start (informed)" if design.init == "greedy" else "random start"
    return (
        f"{' or '.join(map(study.label, design.solvers))}, {start}, "
        f"budget {design.budget}, on {instance_sources_text(study)}. {target_text(study.target)}"
    )


def target_text(target: str) -> str:
    return f"Target: {target} ({_TARGET_DESCRIPTIONS[target]})."


def instance_sources_text(study: Study, *sets: str) -> str:
    """Where the instances come from: those of `train` or `test`, or by default of both."""
    kinds = {kind for each in sets or ("train", "test") for kind in instance_families(study, each)}
    return " and ".join(
        sorted({asteroid_source_text(kind.source if kind else "table") for kind in kinds})
    )


def asteroid_source_text(source: str) -> str:
    known = {"synthetic": "synthetic instances", "gtoc11": "the GTOC11 catalogue"}
    return known.get(source, "a table of elements")


def verdict_banner(test: HeldOutResult | VerdictSummary, lead: str = "Verdict") -> Banner:
    detail = "" if test.conclusion == test.verdict else f" ({test.conclusion})"
    return Banner(f"{lead}: {test.verdict}{detail}.", test.sentence, test.verdict)


def result_tables(study: Study, outcome: StudyOutcome) -> list[Table]:
    """The tables of the config and the test, after a ranking if there are several solvers."""
    tables = [config_table(study), _verdict_table(study, outcome.test)]
    if outcome.findings and len(outcome.findings.ranking) > 1:
        tables.insert(0, _ranking_table(study, outcome.findings.ranking))
    return tables


def _ranking_table(study: Study, ranking: list[BestOfSolver]) -> Table:
    rows = [
        [
            study.label(each.config.solver),
            arguments_text(study, each.config),
            str(each.estimate),
        ]
        for each in ranking
    ]
    note = (
        "The model's estimates against the defaults on the training instances, ± one standard "
        "error. Each is somewhat too favourable, since its config was picked for a low estimate. "
        "Of two close ones, the surer comes first."
    )
    return Table(
        "Solvers, best first", ["solver", "best config", "estimate"], rows, note, text_columns=2
    )


def _verdict_table(study: Study, test: HeldOutResult) -> Table:
    """The test's scores and their difference, at each size and over all."""
    label, others = "tuned", test.tuned_runs
    if study.kept_defaults:
        label, others = "challenger", test.challenger.runs if test.challenger else []
    rows, sizes = [], sorted({run.size for run in test.default_runs + others})
    for n in sizes if len(sizes) > 1 else ():
        default, other = ([r for r in runs if r.size == n] for runs in (test.default_runs, others))
        rows.append([f"n = {n}", *_test_row_cells(default, other)])
    # The stored interval is shown, since an earlier release may have made it in another way.
    figures = _test_row_cells(test.default_runs, others)[:-1]
    rows.append(["all", *figures, interval_text(test.judged_interval)])
    header = ["", "default", label, "difference", "95% interval"]
    width = 2 if study.kept_defaults and not others else len(header)
    note = "A score is the percentage above the greedy route, so a negative difference is a gain."
    if len(sizes) > 1 and others:
        note += (
            " The intervals of the sizes are not corrected for their number. A size has "
            f"none if the two configs differ on fewer than {LEAST_UNEQUAL} of its instances."
        )
    return Table(
        f"{study.target.capitalize()} scores on the test instances",
        header[:width],
        [row[:width] for row in rows],
        note,
        {(len(rows) - 1, column) for column in range(width)},
    )


def _test_row_cells(default: list[Run], other: list[Run]) -> list[str]:
    """The mean scores of two configs' runs, their difference, and its interval."""
    scores = [number_text(mean_score(runs) if runs else None) for runs in (default, other)]
    differences = paired_differences.by_instance(other, default)
    mean = differences.mean() if len(differences) else None
    return [*scores, number_text(mean, "+.2f"), interval_text(interval(differences))]


def race_table(study: Study, outcome: StudyOutcome) -> Table:
    race, rows = outcome.race, []
    for each in race.finalists:
        label = str(each.trial)
        if study.trials[each.trial].config == study.defaults:
            label += " (defaults)"
        if each.trial == race.winner:
            label += " (winner)"
        # A finalist that left after the first heat met the defaults on fewer tasks than the rest.
        defaults = None
        if each.score is not None and each.difference is not None:
            defaults = each.score - each.difference
        figures = (
            number_text(each.score),
            number_text(defaults),
            number_text(each.difference, "+.2f"),
        )
        rows.append([label, each.failure or "finished", str(each.runs), *figures])
    header = ["trial", "state", "runs", "score", "defaults on the same tasks", "difference"]
    return Table("Final race", header, rows, final_race_note(study), text_columns=2)


def ablation_table(outcome: StudyOutcome) -> Table:
    rows = [
        [step.change, number_text(step.difference, "+.2f"), interval_text(step.interval)]
        for step in outcome.ablation
    ]
    note = (
        "Each change is made on top of those above it, on training instances with fresh seeds. The "
        "intervals hold for those instances, and are not corrected for their number. A change that "
        f"altered fewer than {LEAST_UNEQUAL} results has none."
    )
    return Table(
        "From the defaults to the winner", ["change", "effect", "95% interval"], rows, note
    )


def study_fact_lines(study: Study, outcome: StudyOutcome) -> list[str]:
    """Sentences on what a study spent, its first failure, its test, and the check by pykep."""
    states = Counter(trial.state for trial in study.trials)
    kinds = ", ".join(f"{count} {state}" for state, count in states.items())
    count = len({trial.round for trial in study.trials} - {None})
    rounds = f" in {count_text(count, 'round')}" if count else ""
    lines = [
        f"{count_text(len(study.trials), 'trial')}{rounds} ({kinds}). "
        f"{count_text(outcome.runs_used, 'solver run')} went to the search and the final race, and "
        f"{outcome.extra_runs:,} more to the test{'s' * (outcome.test.number > 1)}"
        f"{' and the ablation' * bool(outcome.ablation)}, "
        f"in {outcome.seconds:.0f} s."
    ]
    lines += study.code_notes
    if len(releases := arptune_versions_used(study)) > 1:
        lines.append(f"Its runs were made by arptune {' and '.join(releases)}.")
    if failed := [trial for trial in study.trials if trial.state == "failed"]:
        lines.append(f"The first failure, in trial {failed[0].number}: {failed[0].reason}.")
    lines += _test_fact_lines(study, outcome.test)
    if outcome.ablation_timed_out:
        what = "cut the ablation short" if outcome.ablation else "left no time for the ablation"
        lines.append(f"The test's timeout {what}.")
    if (gap := outcome.delta_v_disagreement_kms) is not None:
        some = "" if study.test_design.instances else "first and best "
        lines.append(
            f"pykep flew the winner's {some}test routes again: every Δv agrees to {gap:.1e} km/s."
        )
    else:
        lines.append("The routes were not certified by pykep.")
    return lines


def arptune_versions_used(study: Study) -> list[str]:
    """The releases of arptune that made a finished study's runs, the earliest run's first."""
    assert study.outcome
    test = study.outcome.test
    batches = [*(trial.runs for trial in study.trials), test.default_runs, test.judged_runs]
    return list(dict.fromkeys(run.release for runs in batches for run in runs))


def _test_fact_lines(study: Study, test: HeldOutResult) -> list[str]:
    """Sentences on the test's instances, its timeout, and any earlier tests."""
    lines, names = [], study.test_design.instances
    if any_share_source_and_seed(names) and test.judged_interval:
        lines.append(
            f"The test has {count_text(len(names), 'named instance')}. {SHARED_ASTEROIDS_NOTE}"
        )
    if not names:
        drawn = test.instances or len(study.test_instances)
        lines.append(
            f"The test drew {count_text(drawn, 'fresh instance')}, aiming at an "
            f"interval of ±{test.precision:g} points."
        )
    elif study.test_was_chosen and names == study.design.test.instances:
        listed = ", ".join(names)
        lines.append(
            f"The study names no test instances, so these unseen ones were drawn: {listed}."
        )
    if names and test.timed_out:
        lines.append(
            f"Because of its timeout, the test covers {test.instances} of its {len(names)} named "
            f"instances, with {count_text(test.tasks or 0, 'run')} of each config."
        )
    for number, earlier in enumerate(study.earlier_tests[: test.number - 1], start=1):
        figures = f" ({interval_text(earlier.interval)})" if earlier.interval else ""
        if earlier.challenger_interval:
            figures = f" (the best challenger: {interval_text(earlier.challenger_interval)})"
        lines.append(f"Test {number} concluded: {earlier.conclusion}{figures}.")
    if test.number > 1:
        lines.append("Report every test: repeating one until it pleases spoils it.")
    return lines


def edge_warning_lines(outcome: StudyOutcome) -> list[str]:
    """A warning for each value that lies at an end of its searched range."""
    return [f"Warning: {edge_warning(edge)}" for edge in outcome.edges]


def print_study_summary(study: Study) -> None:
    outcome = study.outcome
    assert outcome
    opening = "\n".join(
        [f"Study {study.name}: {study_setting_text(study)}", *study_fact_lines(study, outcome)]
    )
    tables, banner = result_tables(study, outcome), verdict_banner(outcome.test)
    print_blocks([opening, *tables, *edge_warning_lines(outcome), banner])
