"""Tests of a finished sweep's table, report, configs and runs in MLflow."""

import csv
import json
import re
import tomllib
from pathlib import Path

import pytest

import arptune
from arptune.tracking.destination import Destination
from arptune.tracking.ui_links import ui_links_by_title
from tests.support import (
    SWEEP,
    arptune_cli,
    arptune_json,
    artifact,
    copy_of,
    mlflow_client,
    mlflow_runs,
)
from tests.support.latex import compiled
from tests.support.notebooks import run_cells


def test_the_table_has_each_cells_values_ranges_and_test(swept):
    sweep = arptune.load_study("swept", swept[0])
    assert list(sweep.table.study) == [cell.name for cell in sweep.studies]
    for row, cell in zip(sweep.table.to_dict("records"), sweep.studies, strict=True):
        assert row["d_ini"] == max(
            min(int(cell.params["d_ini_ratio"] * row["size"] + 1e-9), row["size"] - 1), 1
        )
        assert (row["d_ini_from"], row["d_ini_to"]) == cell.ranges["d_ini"]
        assert (row["beta"], row["conclusion"]) == (cell.params["beta"], cell.conclusion)
        assert row["difference"] == cell.test.difference
        if cell.test.interval:
            assert (row["low"], row["high"]) == cell.test.interval
    assert sweep.table.low.notna().any()


def test_list_and_show(swept):
    folder, told = swept[0], json.loads(swept[1].stdout)
    listed = arptune_json("list", cwd=folder)
    (sweep,) = listed["sweeps"]
    assert (sweep["state"], sum(sweep["conclusions"].values())) == ("finished", 4)
    assert [(s["name"], s["conclusion"]) for s in listed["studies"]] == [
        (row["study"], row["conclusion"]) for row in told["table"]
    ]
    assert arptune_json("show", "swept", cwd=folder) == sweep | told


def test_the_export_picks_by_size_and_its_verdict_pools_the_cells(swept):
    folder, sweep = swept[0], arptune.load_study("swept", swept[0])
    said = arptune_cli("export", "swept", cwd=folder, status=2).stderr
    assert "--init random or greedy" in said
    with pytest.raises(arptune.InputError, match="Unknown budget in this sweep 16"):
        sweep.config_for("greedy", 16)
    for suffix in ("toml", "json", "yaml"):
        arptune_cli("export", "swept", "--init", "greedy", "-o", f"a.{suffix}", "--dir", folder)
        assert arptune.load_config(f"a.{suffix}") == sweep.config_for(init="greedy")
    config, cells = sweep.config_for("greedy", 15), sweep.studies[2:]
    assert [config.params_at(n) for n in (6, 9)] == [cell.params for cell in cells]
    document = tomllib.loads(Path("a.toml").read_text())
    assert (document["format_version"], "params" in document) == (2, False)
    mean = sum(cell.test.difference for cell in cells) / 2
    assert document["provenance"]["difference"] == pytest.approx(mean)
    assert document["provenance"]["summary"] in sweep.summary


@pytest.mark.slow
def test_the_report_has_the_table_in_four_forms_and_the_figure(swept):
    folder = copy_of(swept[0], "copy")
    arptune_cli("report", "swept", cwd=folder)
    reports, sweep = folder / "reports", arptune.load_study("swept", folder)
    rows = list(csv.DictReader((reports / "swept-table.csv").read_text().splitlines()))
    assert [float(row["beta"]) for row in rows] == list(sweep.table.beta)
    assert "| greedy | 15 | 9 |" in (reports / "swept-table.md").read_text()
    assert r"start & budget & n & d\_ini & beta & k" in (reports / "swept-table.tex").read_text()
    assert "data:image/png" in (reports / "swept.html").read_text()
    assert (reports / "swept-values.png").read_bytes().startswith(b"\x89PNG")
    method = (reports / "swept-manuscript" / "method.txt").read_text()
    assert "a separate tuning study for each of 4 combinations" in method
    assert "each size counts equally" in method
    assert (
        len(re.findall(r"With n = \d, a \w+ start and budget 15, .*? 20 pairs of runs", method))
        == 4
    )

    first = sweep.plot().axes[0]
    *ranges, default, tuned = (list(line.get_ydata()) for line in first.lines)
    own = sweep.table[:2]
    assert (first.get_ylabel(), default, tuned) == ("d_ini", [3, 4], list(own.d_ini))
    assert all(ends in ranges for ends in own[["d_ini_from", "d_ini_to"]].to_numpy().tolist())
    assert compiled(reports / "swept-manuscript") == ["values", "convergence"]


def test_mlflow_has_one_experiment_with_the_cells_side_by_side(swept):
    folder, table = swept[0], json.loads(swept[1].stdout)["table"]
    cells = {
        run.data.tags["arptune.cell"]: run.data for run in mlflow_runs(folder, "swept", "study")
    }
    for row in table:
        data = cells[row["study"].removeprefix("swept-")]
        assert (data.params["size"], data.params["init"]) == (str(row["size"]), row["init"])
        assert (data.metrics["tuned/d_ini"], data.metrics["test/difference"]) == (
            row["d_ini"],
            row["difference"],
        )
    trials = mlflow_runs(folder, "swept", "trial")
    assert {run.data.tags["arptune.cell"] for run in trials} == set(cells)
    (own,) = mlflow_runs(folder, "swept", "sweep")
    assert b"Tuned values" in artifact(folder, own, "report.html")
    assert b"[by_size.9]" in artifact(folder, own, "config-greedy-15.toml")


def test_a_cell_has_links_of_its_own(swept):
    folder = copy_of(swept[0], "copy")
    pages = ui_links_by_title(Destination(folder), "swept-n9-greedy-15")
    key = re.search(r"viewStateShareKey=([^&]+)", pages["swept-n9-greedy-15, table of trials"])[1]
    client = mlflow_client(folder)
    experiment = client.get_experiment_by_name("swept")
    view = json.loads(experiment.tags[f"mlflow.sharedViewState.{key}"])
    shown = client.search_runs([experiment.experiment_id], view["searchFilter"])
    assert len(shown) == len(arptune.load_study("swept-n9-greedy-15", folder).trials)


@pytest.mark.slow
def test_compare_sets_each_config_against_the_defaults(swept):
    folder = copy_of(swept[0], "copy")
    words = "compare", "--study", "swept", "--repeats", 1
    rows = arptune_json(*words, cwd=folder)["results"]
    assert {(row["group"], row["init"]) for row in rows} == {
        (f"{init} start, budget 15", init) for init in ("random", "greedy")
    }
    assert {row["instance"][:11] for row in rows} == {"synthetic:6", "synthetic:9"}
    assert len({row["instance"] for row in rows}) == 30
    said = arptune_cli(*words, "--solver", "random", cwd=folder, status=2).stderr
    assert "--init random or greedy" in said
    rows = arptune_json(*words, "--solver", "random", "--init", "greedy", cwd=folder)["results"]
    assert {row["contender"] for row in rows} == {"swept defaults", "swept winner", "random"}


@pytest.mark.slow
def test_a_notebook_shows_the_progress_and_the_table():
    settings = SWEEP | {"init": "greedy", "max_runs": 30, "sweep": {"size": [5]}}
    shown = run_cells(
        f"import arptune\nsweep = arptune.tune({settings}, workers=1)\nsweep", "sweep.plot()"
    )
    progress, table, plot = shown
    assert re.search(r"\n *40 in the test, which .*\nsweep: 100%$", progress["text/plain"])
    assert "Tuned values: sweep “swept”" in table["text/html"]
    assert "image/png" in plot
