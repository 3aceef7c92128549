"""Tests of a study's report page."""

from dataclasses import replace
from html.parser import HTMLParser

import pytest

from arptune.reports.plots.model_effects import is_visible_effect
from arptune.reports.study_report import study_report_html
from arptune.tuning.model.refit import stored_or_refitted_estimates
from tests.support import (
    RACING,
    arptune_cli,
    artifact,
    copy_of,
    mlflow_runs,
    run_untracked,
)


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


@pytest.mark.slow
@pytest.mark.parametrize("solver", ["graded", "branching", "flat"])
def test_a_raced_study_that_was_stored_without_a_model_gets_one(solver):
    name = f"tests.own_solvers:{solver}"
    study = run_untracked(RACING, solver=name, budget=60, max_runs=1500, ablation=False)
    stored = study.outcome.findings
    study.outcome = replace(study.outcome, findings=None)
    made = stored_or_refitted_estimates(study)
    clear = [{e.parameter for e in each.effects if is_visible_effect(e)} for each in (stored, made)]
    assert clear[0] == clear[1]
    assert ("x" in clear[0]) == (solver != "flat")
    assert "What the parameters do" in study_report_html(study)
