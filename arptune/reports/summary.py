"""A finished study in tables and sentences, for the terminal and the report alike."""

from collections import Counter

from arptune.reports.tables import Table, figure, interval_text
from arptune.runs.task import mean_score
from arptune.solvers.parameters import shown
from arptune.solvers.registry import labelled
from arptune.tuning import paired
from arptune.tuning.export import at_size, study_sizes
from arptune.tuning.records import Outcome, Study


def setting_text(study: Study) -> str:
    meaning = study.meaning
    names = meaning["train"] + meaning["test"]
    sources = sorted({source_text(name) for name in names})
    return (
        f"{' or '.join(map(labelled, meaning['solver']))}, "
        f"{'greedy start (informed)' if meaning['init'] == 'greedy' else 'random start'}, "
        f"budget {meaning['budget']}, on {' and '.join(sources)}."
    )


def source_text(instance: str) -> str:
    if instance.startswith("synthetic:"):
        return "synthetic instances"
    return "the GTOC11 catalogue" if instance.replace("_", "").isdigit() else "a table of elements"


def config_table(study: Study, outcome: Outcome) -> Table:
    default, tuned = study.trials[0].config, study.trials[outcome.race.winner].config
    sides = [{"solver": labelled(config.solver)} | config.params for config in (default, tuned)]
    names = dict.fromkeys([*sides[0], *sides[1]])
    rows = [[name, *(shown(side.get(name, "–")) for side in sides)] for name in names]
    meanings = at_size(tuned, study_sizes(study))
    sizes = (f"d_ini {own['d_ini']} and k {own['k']} at n = {n}" for n, own in meanings.items())
    note = f"That is {'; '.join(sizes)}." if meanings else ""
    return Table(f"Config (trial {outcome.race.winner})", ["", "default", "tuned"], rows, note)


def verdict_table(outcome: Outcome) -> Table:
    test, rows = outcome.test, []
    sizes = sorted({run.size for run in test.default_runs} & {run.size for run in test.tuned_runs})
    for n in sizes if len(sizes) > 1 else ():
        default, tuned = (
            [r for r in runs if r.size == n] for runs in (test.default_runs, test.tuned_runs)
        )
        differences = paired.by_instance(tuned, default)
        scores = figure(mean_score(default)), figure(mean_score(tuned))
        spread = interval_text(paired.interval(differences))
        rows.append([f"n = {n}", *scores, figure(differences.mean(), "+.2f"), spread])
    scores = figure(test.default), figure(test.tuned)
    rows.append(["all", *scores, figure(test.difference, "+.2f"), interval_text(test.interval)])
    return Table(
        "Scores on the test instances",
        ["", "default", "tuned", "difference", "95% interval"],
        rows,
        "A score is the percentage above the greedy route; lower is better.",
        {(len(rows) - 1, column) for column in range(5)},
    )


def race_table(outcome: Outcome) -> Table:
    race = outcome.race
    rows = [
        [
            str(each.trial)
            + " (defaults)" * (each.trial == 0)
            + " (winner)" * (each.trial == race.winner),
            each.failure or "finished",
            str(each.runs),
            figure(each.score),
            figure(each.difference, "+.2f"),
        ]
        for each in race.finalists
    ]
    note = "Differences are against the defaults on the same tasks."
    if race.p_value is not None:
        note += f" Trial {race.challenger} against them: one-sided p = {race.p_value:.2g}."
    header = ["trial", "state", "runs", "score", "difference"]
    return Table("Final race", header, rows, note, text_columns=2)


def ablation_table(outcome: Outcome) -> Table:
    rows = [
        [step.change, figure(step.difference, "+.2f"), interval_text(step.interval)]
        for step in outcome.ablation
    ]
    note = "Each change is made on top of those above it, on training instances with fresh seeds."
    return Table(
        "From the defaults to the winner", ["change", "effect", "95% interval"], rows, note
    )


def facts(study: Study, outcome: Outcome) -> list[str]:
    states = Counter(trial.state for trial in study.trials)
    lines = [
        f"{len(study.trials)} trials ({', '.join(f'{n} {state}' for state, n in states.items())}). "
        f"{outcome.runs_used:,} solver runs went to the search and the final race, and "
        f"{outcome.extra_runs:,} more to the test and the ablation, in {outcome.seconds:.0f} s."
    ]
    if failed := [trial for trial in study.trials if trial.state == "failed"]:
        lines.append(f"The first failure, in trial {failed[0].number}: {failed[0].reason}.")
    if study.test_was_chosen:
        names = ", ".join(study.meaning["test"])
        lines.append(
            f"The study names no test instances, so these unseen ones were drawn: {names}."
        )
    if (gap := outcome.delta_v_disagreement_kms) is not None:
        lines.append(
            f"pykep flew the winner's test routes again: every Δv agrees to {gap:.1e} km/s."
        )
    else:
        lines.append("The routes were not certified by pykep.")
    return lines


def open_challenger(outcome: Outcome) -> int | None:
    """The best challenger's trial number, where it lost to the defaults."""
    race = outcome.race
    return race.challenger if race.challenger != race.winner else None
