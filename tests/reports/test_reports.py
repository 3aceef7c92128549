import csv
import re
from html.parser import HTMLParser
from pathlib import Path

import numpy as np
import pytest

from arptune.comparing.standings import holm
from arptune.reports.explanation import explain
from arptune.reports.tables import Table, csv_text
from arptune.runs.config import Config
from arptune.runs.task import Run
from arptune.stores.records import Trial
from tests.problem.test_element_table import CLEAN
from tests.support import arptune_cli, arptune_json, artifact, copy_of, mlflow_runs, write_study


def made_up_trials(truth, seed):
    rng, trials = np.random.default_rng(seed), []
    difficulty = rng.normal(0, 20, 40)
    for number in range(60):
        params = {"x": rng.random(), "idle": rng.random()}
        objectives = 100 + difficulty + truth(params["x"]) + rng.normal(0, 3, 40)
        runs = [
            Run(value, [0] * (5 + i % 2), 1, [], "", 0, 0, 100, 0, 0)
            for i, value in enumerate(objectives)
        ]
        # As in a race, a trial that starts badly stops early.
        runs = runs[:8] if (objectives - difficulty)[:8].mean() > 101 else runs
        trials.append(
            Trial(
                number,
                number,
                Config("s", params, "random", 1),
                "complete",
                "",
                runs,
                0,
                0,
                0,
                0,
                0,
            )
        )
    return trials


def test_a_real_effect_is_ranked_and_located():
    real, idle = explain(made_up_trials(lambda x: 30 * (x - 0.6) ** 2, seed=0)).effects
    assert (real.parameter, idle.parameter) == ("x", "idle")
    assert real.importance > 10 * abs(idle.importance)
    assert real.values[real.by_size[5].argmin()] == pytest.approx(0.6, abs=0.15)


@pytest.mark.parametrize("seed", range(5))
def test_noise_is_not_drawn_as_insight(seed):
    explanation = explain(made_up_trials(lambda x: 0, seed))
    assert (explanation.effects, "nothing but noise" in explanation.sentence) == ([], True)


def test_the_report_is_one_whole_page(finished, tmp_path):
    folder = copy_of(finished[0], tmp_path / "copy")
    arptune_cli("report", "small", cwd=folder)
    page, sources = (folder / "reports" / "small.html").read_text(), []
    parser = HTMLParser()
    parser.handle_starttag = lambda _, pairs: sources.extend(
        v for k, v in pairs if k in ("src", "href")
    )
    parser.feed(page)
    assert len(sources) == (3 if "so none is drawn" in page else 5)
    assert all(source.startswith("data:image/png") for source in sources)
    for words in (
        finished[1]["summary"],
        "from the model that chose",
        "From the defaults to the winner",
        "Legs on",
    ):
        assert words in page
    assert (
        artifact(folder, mlflow_runs(folder, "small", "study")[0], "report.html").decode() == page
    )


def test_text_stays_text():
    table = Table("50% & more", ["a_b"], [[r"\input{x}|<i>*$"]])
    assert r"\textbackslash{}input\{x\}\textbar{}\textless{}i\textgreater{}{*}\$" in table.latex()
    assert r"50\% \& more" in table.latex()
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
