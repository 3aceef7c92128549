"""Tests of whole comparisons: from a file, of studies, and of contenders in different settings."""

import csv
import json
import re
import shlex
from pathlib import Path

import numpy as np
import pytest

import arptune
from arptune.comparing.significance import holm_correction
from tests.support import (
    TINY,
    arptune_cli,
    arptune_json,
    copy_of,
    mlflow_runs,
    run_untracked,
    warnings_in,
    write_study,
)
from tests.support.element_tables import CLEAN

UNLIKE = [
    "compare",
    "--solver",
    "fat-rls",
    "--config",
    "tuned.toml",
    "--instance",
    "synthetic:20_1",
]


def settings_of(results):
    return {(row["init"], row["budget"], row["tolerance"]) for row in results}


@pytest.mark.slow
def test_unlike_settings_are_named_everywhere_and_get_no_mark():
    Path("tuned.toml").write_text(
        'solver = "fat-rls"\ninit = "greedy"\nbudget = 100\ntolerance = 1e-6\nparams = {}'
    )
    done = arptune_cli(*UNLIKE, "--repeats", 10, "--json")
    unlike, tolerance = warnings_in(done.stderr)
    assert "“fat-rls”: random start, budget 400; “tuned”: greedy start, budget 100" in unlike
    assert "made for tolerance 1e-06, and runs here with tolerance 0.0001" in tolerance
    first = json.loads(done.stdout)
    assert [row["differs_in"] for row in first["results"]] == ["", "init budget"]
    assert first["results"][1]["p_value"] < 0.05
    out = Path(first["output"])
    texts = [(out / name).read_text() for name in ("tables.md", "tables.tex", "report.html")]
    for text in [done.stderr, *texts]:
        unbroken = text.replace(r"\\", " ")  # LaTeX's headings take several lines
        assert unbroken.count("tuned (greedy start, budget 100)") == 3  # once in each table
        assert text.count("the contenders differ in start and budget") == 3
    assert done.stderr.index("Result: ") < done.stderr.index("Overall result\n")
    assert done.stderr.index("Overall result\n") < done.stderr.index("MRPD")
    assert texts[0].count("▲") == texts[0].count("▼") == 1  # in the note
    for name in ("tables.csv", "runs.csv"):
        rows = csv.DictReader((out / name).read_text().splitlines())
        assert settings_of(rows) == {("random", "400", "0.0001"), ("greedy", "100", "0.0001")}

    alike = [*UNLIKE, "--init", "greedy", "--budget", 100, "--tolerance", 1e-6, "--json"]
    done = arptune_cli(*alike)
    assert (warnings_in(done.stderr), "like for like" in done.stderr) == ([], False)
    assert Path(json.loads(done.stdout)["output"]).name == "comparison-2"
    assert (out / "tables.md").read_text() == texts[0]
    assert arptune_json(*UNLIKE, "--repeats", 10)["output"] == first["output"]


def test_the_plots_legends_name_the_settings():
    contenders = [{"solver": "fat-rls", "budget": 9}, {"solver": "random", "budget": 5}]
    contest = arptune.compare(
        {"instances": ["synthetic:5_1"], "repeats": 2, "contenders": contenders}
    )
    legend = [text.get_text() for text in contest.plot().legends[0].get_texts()]
    assert legend == ["fat-rls (budget 9)", "random (budget 5)"]


def test_a_repeated_flag_is_not_dropped_silently():
    said = arptune_cli(*UNLIKE, "--budget", 50, "--budget=100", status=2).stderr
    assert "--budget is given 2 times" in said
    command = "solve", "synthetic:3_1", "--solver", "umm", "--seed", 1, "--seed", 2
    done = arptune_cli(*command, "--param", "mass=0.5", "--param", "mass=0.2", "--json")
    assert (len(warnings_in(done.stderr)), json.loads(done.stdout)["seed"]) == (2, 2)


@pytest.mark.slow
def test_a_winner_against_its_defaults_and_against_another_winner(finished, tmp_path):
    folder, answer = copy_of(finished[0], tmp_path / "copy"), finished[1]
    done = arptune_cli("compare", "--study", "small", "--repeats", 2, "--json", cwd=folder)
    results = json.loads(done.stdout)["results"]
    assert [row["contender"] for row in results] == ["small defaults", "small winner"] * 16
    assert (settings_of(results), warnings_in(done.stderr)) == ({("greedy", 40, 1e-4)}, [])
    row = list(csv.DictReader((folder / "reports/comparison/runs.csv").read_text().splitlines()))[
        -1
    ]
    params = [f"--param={name}={value}" for name, value in answer["params"].items()]
    command = "solve", row["instance"], "--solver", "umm", "--init", "greedy", "--budget", 40
    assert arptune_json(*command, *params, "--seed", row["seed"])["objective"] == float(
        row["objective"]
    )

    # This one trains on a test instance of the other, in another setting.
    run_untracked(TINY, folder, train={"instances": ["synthetic:10_21"]}, max_runs=30)
    both = "compare", "--study", "small", "--study", "tiny", "--repeats", 2, "--json"
    done = arptune_cli(*both, cwd=folder)
    results = json.loads(done.stdout)["results"]
    assert [row["contender"] for row in results] == ["small winner", "tiny winner"] * 18
    assert "synthetic:10_21" not in {row["instance"] for row in results}
    assert settings_of(results) == {("greedy", 40, 1e-4)}
    assert "“tiny winner” was made for random start, budget 20" in done.stderr
    said = arptune_cli(*both, "--instance", "synthetic:10_21", cwd=folder).stderr
    assert "'tiny' trained on synthetic:10_21" in said
    method = (folder / "reports/comparison/method.txt").read_text()
    assert "“small defaults” is the solver umm with its default values." in method
    assert "“small winner” is the solver umm with the tuned values that the study “small”" in method


@pytest.mark.parametrize("name", ["absent", "interrupted"])
def test_a_study_without_a_winner_is_refused(name, tmp_path):
    from tests.support import restored

    folder = restored("v1-interrupted", tmp_path)
    said = arptune_cli("compare", "--study", name, "--dir", folder, status=2).stderr
    assert ("Unknown study" if name == "absent" else "has not finished") in said


@pytest.mark.slow
def test_the_next_commands_work_with_a_storage_and_a_study_file_elsewhere():
    settings = TINY | {"solver": "mine:flat", "storage": "sqlite:///own.db", "max_runs": 30}
    path = write_study("my studies", settings, test={"instances": ["rocks.csv"], "repeats": 2})
    (path.parent / "rocks.csv").write_text(CLEAN)
    (path.parent / "mine.py").write_text("from tests.own_solvers import flat")
    said = arptune_cli("tune", path, "--dir", "my project").stdout
    commands = [shlex.split(line, comments=True) for line in said.split("Next:\n")[1].splitlines()]
    assert len(commands) >= 4
    for words in commands:
        if words[1] != "ui":
            arptune_cli(*words[1:])


@pytest.mark.slow
def test_a_comparison_from_file_to_tables_and_mlflow(tmp_path):
    Path("rocks.csv").write_text(CLEAN.replace("3 Cy", "$\\frac <x>"))
    Path("mine.toml").write_text('solver = "fat-rls"\nparams = { beta = 3 }')
    contenders = [
        {"config": "mine.toml"},
        {"solver": "random", "label": "=$<b>_"},
        {"solver": "beam"},
        {"solver": "cego"},
    ]
    settings = {
        "instances": ["synthetic:15_1", "rocks.csv"],
        "budget": 100,
        "repeats": 12,
        "contenders": contenders,
    }
    command = "compare", write_study(".", settings, "contest.toml"), "--skip", "cego"
    results = arptune_json(*command)["results"]
    assert [row["against_first"] for row in results[:3]] == [None, "worse", "better"]
    out = Path("reports/contest")
    runs = list(csv.DictReader((out / "runs.csv").read_text().splitlines()))
    values = np.array([float(run["objective"]) for run in runs[:36]]).reshape(3, 12)
    assert [row["mrpd"] for row in results[:3]] == pytest.approx(
        100 * (np.median(values, 1) / values.min() - 1)
    )
    assert re.search(
        r"synthetic:15_1 \| \S+ \| \S+ ▼ \| \*\*0.00 ▲\*\*", (out / "tables.md").read_text()
    )
    assert "beam (grey-box)" in (out / "tables.tex").read_text()
    assert "<b>" not in (out / "report.html").read_text()

    assert arptune_json(*command)["results"] == results
    assert len(mlflow_runs(tmp_path, "contest", "comparison")) == 1
    logged = {run.info.run_name: run for run in mlflow_runs(tmp_path, "contest", "contender")}
    assert (len(logged), logged["mine"].data.params["beta"]) == (3, "3.0")

    corrected = arptune_json(*command, "--holm")["results"]
    plain = np.array([row["p_value"] for row in results if row["p_value"]])
    assert [row["p_value"] for row in corrected if row["p_value"]] == holm_correction(
        plain
    ).tolist()
    arptune_json(*command, "--repeats", 13)
    more = list(csv.DictReader((out / "runs.csv").read_text().splitlines()))
    assert more[:12] == runs[:12]  # down to their seconds, so they were not run again
    arptune_cli("evaluate", "rocks.csv", "--route", "0 1 2", "--plot", "route.png")
    assert Path("route.png").read_bytes().startswith(b"\x89PNG")
