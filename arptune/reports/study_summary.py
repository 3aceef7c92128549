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
from arptune.reports.pages import Block
from arptune.reports.study_answer import answer_blocks
from arptune.reports.tables import Table, interval_text, number_text
from arptune.reports.terminal import print_blocks
from arptune.stores.records import BestOfSolver, HeldOutResult, Study, StudyOutcome
from arptune.tuning.trial_ranking import final_race_note
from arptune.tuning.verdict_text import interval_words

_TARGET_TEXTS = {
    "final": "A run is scored by the best route that it finds.",
    "anytime": (
        "A run is scored by its best route so far, averaged over all of its evaluations (the "
        "anytime score)."
    ),
}


def study_setting_text(study: Study) -> str:
    """What a study tunes, as the end of a sentence, and then how its runs are made."""
    design = study.design
    start = "the greedy route" if design.init == "greedy" else "a random route"
    return (
        f"{' or '.join(map(study.label, design.solvers))} on {instance_sources_text(study)}. "
        f"Each run of the solver starts from {start}, and evaluates at most "
        f"{count_text(design.budget, 'route')}. {target_text(study.target)}"
    )


def target_text(target: str) -> str:
    return _TARGET_TEXTS[target]


def instance_sources_text(study: Study, *sets: str) -> str:
    """Where the instances come from: those of `train` or `test`, or by default of both."""
    kinds = {kind for each in sets or ("train", "test") for kind in instance_families(study, each)}
    return " and ".join(
        sorted({asteroid_source_text(kind.source if kind else "table") for kind in kinds})
    )


def asteroid_source_text(source: str) -> str:
    known = {"synthetic": "synthetic instances", "gtoc11": "the GTOC11 catalogue"}
    return known.get(source, "a table of elements")


def summary_blocks(study: Study, outcome: StudyOutcome) -> list[Block]:
    """A finished study's answer, and then the tables and the facts behind it."""
    ranking = outcome.findings.ranking if outcome.findings else []
    return [
        *answer_blocks(study, outcome),
        _test_table(study, outcome.test),
        config_table(study),
        *([_ranking_table(study, ranking)] if len(ranking) > 1 else []),
        f"The study “{study.name}” tuned {study_setting_text(study)}",
        *study_fact_lines(study, outcome),
    ]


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
        "An estimate is the model's difference from the defaults on the training instances, ± one "
        "standard error. It is in points, and negative is better. Each estimate is somewhat too "
        "favourable, because its config was picked for having a low one. Of two solvers with "
        "similar estimates, the one with the smaller error comes first."
    )
    return Table(
        "Solvers, best first", ["solver", "best config", "estimate"], rows, note, text_columns=2
    )


def _test_table(study: Study, test: HeldOutResult) -> Table:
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
    rows.append(
        [
            f"n = {sizes[0]}" if len(sizes) == 1 else "all",
            *figures,
            interval_text(test.judged_interval),
        ]
    )
    header = ["", "default score", f"{label} score", "difference", "95% interval"]
    width = 2 if study.kept_defaults and not others else len(header)
    note = (
        "A score says how much more a run's route costs than the greedy route, in percent, so "
        "lower is better. The table gives the mean scores on the test instances, which the tuning "
        "never saw."
    )
    if others:
        note += (
            f" The difference is the {label} score minus the default score. It is in points, and "
            "negative is better."
        )
    if len(sizes) > 1 and others:
        note += " The intervals of single sizes are not corrected for multiple comparisons."
        if any(row[-1] == interval_text(None) for row in rows[:-1]):
            note += (
                f" A size has no interval if the two configs differ on fewer than {LEAST_UNEQUAL} "
                "of its instances."
            )
    return Table(
        "Test results" if study.target == "final" else f"Test results ({study.target} scores)",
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
    note = (
        "The final race runs the most promising trials against the defaults, on the training "
        "instances. The difference is a trial's score minus that of the defaults, in points, and "
        f"negative is better. {final_race_note(study)}"
    )
    return Table("Final race", header, rows, note.rstrip(), text_columns=2)


def ablation_table(outcome: StudyOutcome) -> Table:
    rows = [
        [step.change, number_text(step.difference, "+.2f"), interval_text(step.interval)]
        for step in outcome.ablation
    ]
    note = (
        "This table is the ablation. It starts from the defaults, and each row makes one more "
        "change. The effect is the change in the mean score, in points, and negative is better. "
        "The runs use training instances with new seeds, so the intervals hold only for those "
        "instances. They are not corrected for multiple comparisons. A change has no interval if "
        f"it altered fewer than {LEAST_UNEQUAL} results."
    )
    return Table(
        "From the defaults to the winner", ["change", "effect", "95% interval"], rows, note
    )


def study_fact_lines(study: Study, outcome: StudyOutcome) -> list[str]:
    """Sentences on what a study spent, its first failure, its test, and the check by pykep."""
    states = Counter(trial.state for trial in study.trials)
    ended_early = [f"{count} {state}" for state, count in states.items() if state != "complete"]
    kinds = f" ({', '.join(ended_early)})" if ended_early else ""
    tests = "tests" if outcome.test.number > 1 else "test"
    ablation = " and the ablation" if outcome.ablation else ""
    lines = [
        f"The study made {count_text(len(study.trials), 'trial')}{kinds} in {outcome.seconds:.0f} "
        f"s. It used {count_text(outcome.runs_used, 'solver run')} to choose the values, and "
        f"{outcome.extra_runs:,} more for the {tests}{ablation}."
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
        some = "" if study.test_design.instances else "some of "
        lines.append(
            f"As an independent check, ESA's library pykep recomputed {some}the winner's test "
            f"routes. Every change of velocity (Δv) agrees to within {gap:.1e} km/s."
        )
    else:
        lines.append("The routes were not checked with pykep, ESA's library for trajectories.")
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
            f"The test drew {count_text(drawn, 'new instance')} at random. It aimed for a 95% "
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
        figures = f" ({interval_words(earlier.interval)})" if earlier.interval else ""
        if earlier.challenger_interval:
            figures = f" (the challenger's {interval_words(earlier.challenger_interval)})"
        lines.append(f"Test {number} concluded: {earlier.conclusion}{figures}.")
    if test.number > 1:
        lines.append(
            "Report every test. If you repeat a test until it shows a gain, and report only that "
            "one, its interval no longer holds."
        )
    return lines


def print_study_summary(study: Study) -> None:
    assert study.outcome
    print_blocks(summary_blocks(study, study.outcome))
