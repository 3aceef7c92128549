import csv
import re
from dataclasses import replace
from html.parser import HTMLParser
from pathlib import Path

import numpy as np
import pytest

from arptune.comparing.significance import holm
from arptune.reports.latex import latex_tables
from arptune.reports.plots.model_effects import is_clear
from arptune.reports.study_report import study_report
from arptune.reports.tables import Table, csv_text
from arptune.tuning.model.refit import findings_to_draw
from tests.support import (
    RACING,
    arptune_cli,
    arptune_json,
    artifact,
    copy_of,
    mlflow_runs,
    run_untracked,
    write_study,
)
from tests.support.element_tables import CLEAN


def test_the_report_is_one_whole_page(finished, tmp_path):
    folder = copy_of(finished[0], tmp_path / "copy")
    arptune_cli("report", "small", cwd=folder)
    page, sources = (folder / "reports" / "small.html").read_text(), []
    parser = HTMLParser()
    parser.handle_starttag = lambda _, pairs: sources.extend(
        v for k, v in pairs if k in ("src", "href")
    )
    parser.feed(page)
    assert len(sources) == (3 if "so none is drawn" in page else 6)
    assert all(source.startswith("data:image/png") for source in sources)
    for words in (
        finished[1]["summary"],
        "from a model of the search",
        "From the defaults to the winner",
        "Legs on",
    ):
        assert words in page
    assert (
        artifact(folder, mlflow_runs(folder, "small", "study")[0], "report.html").decode() == page
    )


def test_text_stays_text():
    table = Table("50% & more", ["a_b"], [[r"\input{x}|<i>*$"]])
    assert r"\textbackslash{}input\{x\}\textbar{}\textless{}i\textgreater{}{*}\$" in latex_tables(
        [table]
    )
    assert r"50\% \& more" in latex_tables([table])
    assert r"| \\input{x}\|\<i\>\*\$ |" in table.markdown()
    assert csv_text([{"a": "=1+1", "b": -1.5, "c": 'x,"y'}]) == 'a,b,c\n\'=1+1,-1.5,"x,""y"\n'


def test_holm():
    assert holm(np.array([[0.01, 0.04], [0.03, 0.005]])).ravel() == pytest.approx(
        [0.03, 0.06, 0.06, 0.02]
    )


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
    assert [row["p_value"] for row in corrected if row["p_value"]] == holm(plain).tolist()
    arptune_json(*command, "--repeats", 13)
    more = list(csv.DictReader((out / "runs.csv").read_text().splitlines()))
    assert more[:12] == runs[:12]  # down to their seconds, so they were not run again
    arptune_cli("evaluate", "rocks.csv", "--route", "0 1 2", "--plot", "route.png")
    assert Path("route.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("solver", ["graded", "branching", "flat"])
def test_a_raced_study_that_was_stored_without_a_model_gets_one(solver):
    name = f"tests.own_solvers:{solver}"
    study = run_untracked(RACING, solver=name, budget=60, max_runs=1500, ablation=False)
    stored = study.outcome.findings
    study.outcome = replace(study.outcome, findings=None)
    made = findings_to_draw(study)
    clear = [{e.parameter for e in each.effects if is_clear(e)} for each in (stored, made)]
    assert clear[0] == clear[1]
    assert ("x" in clear[0]) == (solver != "flat")
    assert "What the parameters do" in study_report(study)
