"""A finished study in tables and sentences, for the terminal and the report alike."""

from collections import Counter

from arptune.base.errors import counted
from arptune.reports.named import at_size, named_params, sizes_in
from arptune.reports.tables import Table, figure, interval_text
from arptune.reports.terminal import plain_console, print_table
from arptune.runs import paired
from arptune.runs.task import Config, Run, mean_score
from arptune.solvers.parameters import params_text, shown
from arptune.stores.records import Estimate, Outcome, Standing, Study, Verdict


def setting_text(study: Study) -> str:
    meaning = study.meaning
    names = meaning["train"] + meaning["test"]
    sources = sorted({source_text(name) for name in names})
    return (
        f"{' or '.join(map(study.label, meaning['solver']))}, "
        f"{'greedy start (informed)' if meaning['init'] == 'greedy' else 'random start'}, "
        f"budget {meaning['budget']}, on {' and '.join(sources)}."
    )


def source_text(instance: str) -> str:
    if instance.startswith("synthetic:"):
        return "synthetic instances"
    return "the GTOC11 catalogue" if instance.replace("_", "").isdigit() else "a table of elements"


def result_tables(study: Study, outcome: Outcome) -> list[Table]:
    tables = [_config_table(study), _verdict_table(study, outcome.test)]
    if outcome.findings and len(outcome.findings.ranking) > 1:
        tables.insert(0, _ranking_table(study, outcome.findings.ranking))
    return tables


def estimate_text(estimate: Estimate) -> str:
    return f"{estimate.difference:+.2f} ± {estimate.error:.2f}"


def _ranking_table(study: Study, ranking: list[Standing]) -> Table:
    rows = [
        [
            study.label(each.config.solver),
            params_text(named_params(study, each.config)),
            estimate_text(each.estimate),
        ]
        for each in ranking
    ]
    note = (
        "The model's estimates against the defaults on the training instances, ± one standard "
        "error. Of two close ones, the surer comes first."
    )
    return Table(
        "Solvers, best first", ["solver", "best config", "estimate"], rows, note, text_columns=2
    )


def _config_table(study: Study) -> Table:
    """The defaults beside the winner or, where they stay, beside the best challenger."""
    columns, title = {"default": study.defaults}, "Config: the defaults stay"
    if challenger := study.open_challenger:
        columns["challenger"] = challenger.config
        title += f" (the best challenger is trial {challenger.number})"
    elif not study.kept_defaults:
        columns["tuned"], title = study.winner.config, f"Config (trial {study.winner.number})"
    sides = [_shown_values(study, config) for config in columns.values()]
    names = dict.fromkeys(name for side in sides for name in side)
    rows = [[name, *(side.get(name, "–") for side in sides)] for name in names]
    notes = []
    for label, config in columns.items():
        meanings = at_size(config, sizes_in(study, "train", "test"))
        sizes = (f"d_ini {own['d_ini']} and k {own['k']} at n = {n}" for n, own in meanings.items())
        if len(meanings) > 1 or (meanings and not {"d_ini", "k"} <= set(names)):
            notes.append(f"The {label} config has {'; '.join(sizes)}.")
    return Table(title, ["", *columns], rows, " ".join(notes))


def _shown_values(study: Study, config: Config) -> dict[str, str]:
    """Where the space names d_ini or k and the config has a ratio, the span that it means."""
    texts = {"solver": study.label(config.solver)}
    meanings = at_size(config, sizes_in(study, "train")).values()
    for name, value in named_params(study, config).items():
        values = [value] if name in config.params else sorted({own[name] for own in meanings})
        texts[name] = shown(values[0]) if len(values) == 1 else f"{values[0]} to {values[-1]}"
    return texts


def _verdict_table(study: Study, test: Verdict) -> Table:
    label, others = "tuned", test.tuned_runs
    if study.kept_defaults:
        label, others = "challenger", test.challenger.runs if test.challenger else []
    rows, sizes = [], sorted({run.size for run in test.default_runs + others})
    for n in sizes if len(sizes) > 1 else ():
        default, other = ([r for r in runs if r.size == n] for runs in (test.default_runs, others))
        rows.append([f"n = {n}", *_test_figures(default, other)])
    rows.append(["all", *_test_figures(test.default_runs, others)])
    header = ["", "default", label, "difference", "95% interval"]
    width = 2 if study.kept_defaults and not others else len(header)
    return Table(
        "Scores on the test instances",
        header[:width],
        [row[:width] for row in rows],
        "A score is the percentage above the greedy route; lower is better.",
        {(len(rows) - 1, column) for column in range(width)},
    )


def _test_figures(default: list[Run], other: list[Run]) -> list[str]:
    scores = [figure(mean_score(runs) if runs else None) for runs in (default, other)]
    differences = paired.by_instance(other, default)
    mean = differences.mean() if len(differences) else None
    return [*scores, figure(mean, "+.2f"), interval_text(paired.interval(differences))]


def race_table(study: Study, outcome: Outcome) -> Table:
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
        figures = figure(each.score), figure(defaults), figure(each.difference, "+.2f")
        rows.append([label, each.failure or "finished", str(each.runs), *figures])
    header = ["trial", "state", "runs", "score", "defaults on the same tasks", "difference"]
    return Table("Final race", header, rows, _race_note(outcome), text_columns=2)


def _race_note(outcome: Outcome) -> str:
    challenger, p_value = outcome.race.challenger, outcome.race.p_value
    if p_value is not None:
        return f"Trial {challenger} against the defaults: one-sided p = {p_value:.2g}."
    if outcome.findings and challenger and (own := outcome.findings.estimates[challenger]):
        return (
            f"The model's estimate of trial {challenger} is {estimate_text(own)}. "
            "The choice weighs that and these runs together."
        )
    return ""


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
    kinds = ", ".join(f"{count} {state}" for state, count in states.items())
    rounds = "" if study.races else f" in {counted(len({t.round for t in study.trials}), 'round')}"
    lines = [
        f"{counted(len(study.trials), 'trial')}{rounds} ({kinds}). "
        f"{counted(outcome.runs_used, 'solver run')} went to the search and the final race, and "
        f"{outcome.extra_runs:,} more to the test and the ablation, in {outcome.seconds:.0f} s."
    ]
    lines += study.code_notes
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


def print_summary(study: Study) -> None:
    console, outcome = plain_console(), study.outcome
    assert outcome
    console.print(f"\nStudy {study.name}: {setting_text(study)}")
    console.print("\n".join(facts(study, outcome)))
    for table in result_tables(study, outcome):
        print_table(console, table)
    console.print(f"\nVerdict: {outcome.test.verdict}. {outcome.test.sentence}", style="bold")
