"""Tests of how runs made elsewhere are sorted, cut, checked and reported as contenders."""

import csv
import json
import os
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import arptune
from arptune.execution.task import best_so_far
from benchmarks.common import published
from tests.support import arptune_cli, arptune_json, mlflow_runs, needs, write_study, write_table
from tests.support.run_logs import (
    INSTANCES,
    changed,
    imported,
    log_rows,
    planned,
    random_run,
    results,
    saved,
    without,
)

QUIET = {"workers": 1, "progress": False}


def final_results(rows):
    """One row for each run."""
    frame = pd.DataFrame(rows).drop(columns="Function evaluations")
    return frame.loc[frame.groupby(["instance", "seed"]).Fitness.idxmin()].to_dict("records")


def compiles(folder):
    needs(shutil.which("pdflatex"), "pdflatex")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "preview.tex"]
    return subprocess.run(command, cwd=folder, capture_output=True).returncode == 0


def test_runs_are_cut_at_the_budget_of_the_comparison_or_of_its_first_solver():
    beside_a_solver = planned({"runs": saved(log_rows())}, {"solver": "random", "budget": 5})
    for contender in (imported(log_rows(), budget=5), beside_a_solver.contenders[0]):
        assert contender.config.budget == 5
        assert "cut from 12 to 5 evaluations" in contender.imported.text
        for run in contender.imported.runs:
            first_five = random_run(run.instance, run.seed)[:5]
            assert (run.route, run.objective) == min(first_five, key=lambda each: each[1])
            assert run.evaluations == 5
    assert results(beside_a_solver.contenders[0]) != results(imported(log_rows()))


def test_runs_that_cannot_have_the_comparisons_budget_keep_their_own():
    assert imported(log_rows(), budget=50).config.budget == 12
    final = imported(final_results(log_rows()), budget=5)
    assert final.config.budget == 12
    assert "cannot be cut at 5" in final.imported.text
    overrun = imported(final_results(log_rows(evaluations=500)), budget=12)
    assert overrun.config.budget == overrun.imported.runs[0].evaluations == 500
    assert (
        "In 1 of the 6 runs, the last row comes before" in imported(log_rows()[:-2]).imported.text
    )


def test_only_the_entry_overrides_the_files_start():
    rows = log_rows(init="greedy_euclidean")
    assert imported(rows, init="random").config.init == "greedy"
    assert imported(rows, {"init": "random"}).config.init == "random"
    assert imported(without(rows, "init"), init="greedy").config.init == "greedy"


def test_the_files_objectives_stand_while_four_fifths_agree():
    def with_other_minima(count):
        rows = final_results(log_rows(seeds=range(5)))
        return changed(rows[:count], "Fitness", lambda value: value * 0.998) + rows[count:]

    rows = with_other_minima(2)
    runs = imported(rows).imported
    assert (runs.checked, runs.agreeing) == (10, 8)
    assert [run.objective for run in runs.runs] == [row["Fitness"] for row in rows]
    with pytest.raises(arptune.InputError, match=r"log.csv, line 2: .*Only 7 of the 10"):
        imported(with_other_minima(3))


def test_an_instance_whose_runs_all_disagree_is_named():
    wrong = changed(log_rows(INSTANCES[:1], (1, 2)), "Fitness", lambda value: value * 1.1)
    notes = imported(wrong + log_rows(INSTANCES[1:], range(9))).imported.text
    assert "On synthetic:6_1, arptune computes a different objective" in notes


def test_each_file_has_its_own_reading_of_the_routes():
    inverse = changed(log_rows(INSTANCES[1:]), "x", lambda x: np.argsort(list(map(int, x.split()))))
    files = [saved(log_rows(INSTANCES[:1]), "plain.csv"), saved(inverse, "inverse.csv")]
    (contender,) = planned({"runs": files}).contenders
    assert results(contender) == results(imported(log_rows()))
    assert "The routes of inverse.csv are read as inverse" in contender.imported.text


def test_solvers_and_settings_in_one_file_become_separate_contenders():
    rows = log_rows(m_ini=5) + log_rows(seeds=(4, 5), m_ini=9) + log_rows(m_ini=5, Solver="GA")
    contenders = planned({"runs": saved(rows)}).contenders
    assert [(each.label, each.repeats) for each in contenders] == [
        ("RS m_ini=5 (imported)", 3),
        ("RS m_ini=9 (imported)", 2),
        ("GA (imported)", 3),
    ]
    chosen = imported(rows, {"where": {"solver": "rs", "M_INI": 9.0}, "label": "mine"})
    assert (chosen.label, results(chosen)) == ("mine (imported)", results(contenders[1]))
    for entry, message in [
        ({"label": "mine"}, r"runs of 2 solvers \(RS and GA\)"),
        ({"where": {"m_ini": 7}}, "No row of log.csv has m_ini = 7"),
        ({"where": {"mini2": 7}}, "Unknown column in `where` 'mini2'"),
        ({"repeats": 2}, "`repeats` has no effect"),
    ]:
        with pytest.raises(arptune.InputError, match=message):
            imported(rows, entry)


def test_runs_of_a_setting_that_we_do_not_know_are_not_merged_in_silence():
    other_seeds = log_rows(seeds=(4, 5, 6), heat=2)
    assert "column 'heat' count as one" in imported(log_rows(heat=1) + other_seeds).imported.text
    same_seeds = changed(other_seeds, "seed", lambda seed: seed - 3)
    with pytest.raises(arptune.InputError, match=r"lines 2 and 74 .* differ in 'heat'.*`where`"):
        imported(log_rows(heat=1) + same_seeds)
    chosen = imported(log_rows(heat=1) + same_seeds, {"where": {"heat": 1}})
    assert results(chosen) == results(imported(log_rows()))


def test_runs_in_several_files():
    files = [saved(without(log_rows(seeds=[seed]), "seed"), f"{seed}.csv") for seed in (1, 2, 3)]
    (contender,) = planned({"runs": [*files, shutil.copy("2.csv", "copy.csv")]}).contenders
    assert results(contender) == results(imported(log_rows()))
    assert "left out 2 runs that it had already read from another file" in contender.imported.text
    clashing = [saved(log_rows(seeds=[seed], seed=7), f"{seed}.csv") for seed in (1, 2)]
    with pytest.raises(arptune.InputError, match=r"1.csv, line 2 and 2.csv, line 2 give different"):
        planned({"runs": clashing})


def test_runs_without_seeds_that_end_alike_are_still_different_runs():
    row = without(final_results(log_rows(INSTANCES[:1], [1])), "seed", "Solver")
    (contender,) = planned({"runs": [saved(row, f"{name}.csv") for name in "abc"]}).contenders
    assert contender.repeats == 3
    assert "count as one contender, since the files name no solver" in contender.imported.text
    assert imported([row[0] | {"seed": 42, "run": run} for run in (1, 2)]).repeats == 2


def test_unused_columns_are_named_where_a_column_is_lacking():
    assert imported(log_rows(tour="a")).imported.notes == []
    text = imported(without(log_rows(tour="a"), "x")).imported.text
    assert "does not use these columns: 'tour'." in text
    assert "give it that heading" not in text  # that advice is no text for a paper


def test_one_solver_may_count_its_evaluations_from_zero():
    from_zero = changed(log_rows(Solver="GA"), "Function evaluations", lambda number: number - 1)
    one, other = planned({"runs": saved(log_rows() + from_zero)}).contenders
    assert results(one) == results(other) == results(imported(log_rows()))
    assert ["from 0" in each.imported.text for each in (one, other)] == [False, True]


def test_no_instance_is_dropped_in_silence():
    both, one = saved(log_rows(), "both.csv"), saved(log_rows(INSTANCES[1:], Solver="GA"))
    comparison = planned({"runs": both}, {"runs": one})
    assert [each.name for each in comparison.instances] == INSTANCES[1:]
    assert "runs on synthetic:6_1 are not part of" in comparison.contenders[0].imported.text
    with pytest.raises(arptune.InputError, match=r"GA has no run on synthetic:6_1 in log.csv"):
        planned({"runs": one}, instances=INSTANCES)
    with pytest.raises(arptune.InputError, match="Remove `draw`"):
        planned({"runs": one}, sizes=[8], draw=5)


@pytest.mark.slow
def test_a_comparisons_own_runs_give_its_tables_again():
    write_table(30)
    contenders = [
        {"solver": "fat-rls", "group": "a"},
        {"solver": "random", "group": "a", "label": "=other", "repeats": 3},
        {"solver": "greedy", "group": "a"},
        {"solver": "random", "group": "b"},
        {"solver": "umm", "group": "b", "init": "greedy", "budget": 15},
    ]
    instances = ["rocks.csv:6_1", *(f"synthetic:{n}_{n}" for n in range(5, 12))]
    settings = {"instances": instances, "budget": 20, "repeats": 5, "tolerance": 1e-6}
    first = arptune.compare(settings | {"contenders": contenders, "name": "first"}, **QUIET)
    entry = {"runs": first.output / "runs.csv"}
    again = arptune.compare({"contenders": [entry]}, **QUIET)
    for name in ("table", "overall", "overall_by_size", "runs"):
        ours, theirs = (getattr(each, name) for each in (first, again))
        assert list(theirs.contender) == [f"{label} (imported)" for label in ours.contender]
        same = ours.columns.difference(["contender", "anytime_score", "release"])
        pd.testing.assert_frame_equal(theirs[same], ours[same], rtol=1e-12)
    assert list(again.imported.agreeing) == list(again.imported.runs) == [40, 24, 40, 40, 40]
    assert again.plot().axes
    assert not (again.output / "ioh").exists()
    with pytest.raises(arptune.InputError, match=r"would replace .*runs.csv, which it imports"):
        arptune.compare({"contenders": [entry], "name": "first"}, **QUIET)
    with pytest.raises(arptune.InputError, match="line 2: this run has the tolerance '1e-06'"):
        arptune.compare({"contenders": [entry], "tolerance": 1e-4}, **QUIET)


@pytest.mark.slow
def test_imported_runs_are_marked_everywhere_and_their_text_stays_text():
    name = r"=1+1 <script>$x_$ \input{a} 50%"
    uneven = log_rows(INSTANCES[:1], Solver=name) + log_rows(INSTANCES[1:], [1], Solver=name)
    saved(uneven, "project/logs/a.csv")
    saved(without(final_results(log_rows(Solver="bare")), "x"), "b.csv")
    contenders = [{"solver": "fat-rls"}, {"runs": "logs/*"}]
    file = write_study("project", {"budget": 12, "repeats": 3, "contenders": contenders}, "c.toml")
    done = arptune_cli("compare", file, "--runs", "b.*", "--json")
    answer, label, output = json.loads(done.stdout), f"{name} (imported)", Path("reports/c")
    assert [row["runs"] for row in answer["results"]] == [3, 3, 3, 3, 1, 3]
    assert [row["anytime_score"] is None for row in answer["overall"]] == [False, False, True]
    assert [(row["contender"], row["checked"]) for row in answer["imported"]] == [
        (label, 4),
        ("bare (imported)", 0),
    ]
    page = (output / "report.html").read_text()
    assert "<script>$" not in page
    assert "&lt;script&gt;" in page
    assert "not checked" in page
    assert f"1 to 3 for “{label}”" in done.stderr
    assert f"'{label}" in {row["contender"] for row in csv.DictReader((output / "runs.csv").open())}
    figures = {each: (output / f"{each}.svg").read_text() for each in ("box", "convergence")}
    assert ["bare (imported)" in text for text in figures.values()] == [True, False]
    assert len(list(output.glob("ioh/*"))) == 2
    assert "were made elsewhere" in (output / "tables.tex").read_text()
    assert "for all contenders" not in (output / "method.txt").read_text()
    assert compiles(output)
    runs = {run.info.run_name: run.data for run in mlflow_runs(Path(), "c", "contender")}
    assert {title: run.tags.get("arptune.imported") for title, run in runs.items()} == {
        "fat-rls": None,
        label: "a.csv",
        "bare (imported)": "b.csv",
    }
    assert runs[label].metrics["agreement"] == 1
    assert runs[label].metrics["score"] == pytest.approx(answer["overall"][1]["score"])
    assert runs[label].metrics["best_so_far"] == pytest.approx(runs[label].metrics["objective"])
    assert "best_so_far" not in runs["bare (imported)"].metrics
    again = arptune_json("compare", "--runs", output / "runs.csv", "--skip", "fat-rls")
    assert [row["contender"] for row in again["overall"]] == [label, "bare (imported)"]


def test_a_faulty_file_stops_the_comparison_before_any_run():
    saved(changed(log_rows(), "x", lambda route: route[:-2]))
    done = arptune_cli("compare", "--solver", "random", "--runs", "log.csv", status=2)
    assert "log.csv, line 2: the route" in done.stderr
    assert [path.name for path in Path().iterdir()] == ["log.csv"]


@pytest.mark.parametrize(
    ("instance", "solver", "init"),
    [("10_42", "cego", "random"), ("15_73", "cego", "random"), ("15_73", "umm", "greedy")],
)
def test_the_authors_logs_give_their_published_medians(reference_data, instance, solver, init):
    pattern = f"{os.environ['ARPTUNE_REFERENCE_DATA']}/logs/*{instance}-{solver}*"
    rows = pd.DataFrame(published("published_runs.csv"))
    rows = rows[(rows.instance == instance) & (rows.solver == solver) & (rows.init == init)]
    (whole,) = planned({"runs": pattern}).contenders
    assert (whole.config.init, whole.repeats, len(rows)) == (init, 30, 30)
    assert ("inverse" in whole.imported.text) == (solver == "umm")
    for budget in (100, 400):
        expected = pytest.approx(rows[f"best_at_{budget}"].astype(float).median(), abs=1e-4)
        (cut,) = planned({"runs": pattern}, budget=budget).contenders
        assert np.median([run.objective for run in cut.imported.runs]) == expected
        assert np.median(best_so_far(whole.imported.runs, np.array([budget]))) == expected


@pytest.mark.slow
def test_a_comparison_with_the_authors_logs_compiles(reference_data):
    logs = Path(os.environ["ARPTUNE_REFERENCE_DATA"], "logs")
    contenders = [{"solver": "fat-rls"}, {"runs": logs / "*cego*.csv.xz", "label": "CEGO"}]
    contest = arptune.compare({"instances": ["10_42", "15_73"], "contenders": contenders}, **QUIET)
    assert list(contest.table.against_first.fillna("")[:2]) == ["", "better"]
    assert compiles(contest.output)
