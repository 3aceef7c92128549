"""Tests of the figures, the tables and the method that a report gives a paper."""

import re
from pathlib import Path

import pytest
from matplotlib.text import Text

import arptune
from arptune.reports.comparison_folder import write_folder
from arptune.reports.comparison_report import _report_blocks, comparison_files
from arptune.reports.latex import latex_tables
from arptune.reports.latex_letters import latex_text
from arptune.reports.manuscript import manuscript_files
from arptune.reports.pages import Picture
from arptune.reports.plots.canvas import curve_style
from arptune.reports.tables import Table
from tests.support import arptune_json, copy_of, mlflow_runs, write_study
from tests.support.latex import compiled
from tests.support.made_up import comparison_of, noisy

LABELS = ["a_b & 50%", r"β ≤ $x^2$ \foo {#1}", "[~ <é> | --x *"]
# As commit bf92e87 wrote them.
EARLIER_COLUMNS = {
    "runs.csv": "group contender instance seed objective score evaluations route delta_v_kms days "
    "seconds init budget tolerance",
    "tables.csv": "group instance contender runs median best mrpd p_value against_first init "
    "budget tolerance differs_in",
}


@pytest.mark.slow
def test_a_comparison_with_awkward_labels(tmp_path):
    comparison, groups = comparison_of(noisy(LABELS, 11, 3), sizes=(3, 4))
    write_folder(tmp_path, comparison_files(comparison, groups))
    figures = ["critical-difference", "attainment", "convergence", "convergence_2", "box", "box_2"]
    assert compiled(tmp_path) == figures
    tables = Path("tables.tex").read_text()
    titles = [
        *("Overall result", "Tests of each pair", "Results by size", "Contenders"),
        *("MRPD on each instance", "Best objective on each instance"),
    ]
    assert re.findall(r"\\caption\{([\w ]+)\.", tables) == titles
    assert (tables.count(r"\toprule"), tables.count(r"\hline")) == (6, 0)
    method = Path("method.txt").read_text()
    for words in (
        "3 contenders on 11 instances",
        "1 run per instance, starting from a random route and evaluating up to 10 routes",
        f"arptune {arptune.__version__}",
        "Demšar (2006). Statistical",
    ):
        assert words in method
    assert "Santucci" not in method
    page = Path("report.html").read_text()
    assert page.index("has the best mean rank") < page.index("<table>") < page.index("<img")

    # A smaller comparison leaves none of the larger one's figures, and all of the user's.
    Path("box_3.pdf").touch()
    with Path("preview.tex").open("a") as preview:
        preview.write("\\includegraphics{box_3.pdf}\n% Drawn by arptune: ./box_3\n")
    write_folder(tmp_path, comparison_files(*comparison_of(noisy(LABELS[:2], 1, 3))))
    drawn = {"attainment", "convergence", "box"}
    assert {each.stem for each in tmp_path.glob("*.svg")} == drawn
    assert {each.stem for each in tmp_path.glob("*.pdf")} == drawn | {"preview", "box_3"}


@pytest.mark.slow
def test_labels_and_groups_in_any_script_compile_with_one_warning(tmp_path, caplog):
    labels = ["Dąbrowski", "Þór", "Иванов", "算法 🚀"]
    groups = {label: {"group": "Nguyễn 组"} for label in labels}
    write_folder(tmp_path, comparison_files(*comparison_of(noisy(labels, 1, 3), **groups)))
    assert len(compiled(tmp_path)) == 3
    (warning,) = caplog.messages
    assert "pdflatex cannot typeset 10 characters" in warning
    tables = Path("tables.tex").read_text()
    for kept in (r"\k{a}", r"\TH}ór", "Ivanov", "U+7B97", "U+1F680", "Nguyên"):
        assert kept in tables
    assert "Иванов" in Path("tables.csv").read_text()


@pytest.mark.slow
def test_a_study(finished):
    study = arptune.load_study("small", copy_of(finished[0], "copy"))
    folder = study.report().path.with_name("small-manuscript")
    assert {"history", "convergence", "route"} <= set(compiled(folder))
    assert "Legs on" in (folder / "tables.tex").read_text()
    method = (folder / "method.txt").read_text()
    for words in (
        "We tuned the parameters of umm",
        "up to 40 routes, and started from the greedy route",
        f"{study.runs_used} runs on a fixed set of 12 training instances",
        "48 pairs of runs",
        "on 16 unseen instances",
        f"{-study.test.difference:.2f} points better",
        "Irurozki and López-Ibáñez (2021)",
    ):
        assert words in method


def test_ten_contenders_stay_legible_and_apart_in_grey():
    labels = [f"contender {number} with a long name" for number in range(10)]
    blocks = _report_blocks(*comparison_of(noisy(labels, 2, 1)))
    for draw in (draw for each in blocks if isinstance(each, Picture) for draw in each.for_print):
        figure = draw()
        figure.draw_without_rendering()
        texts = [each for each in figure.findobj(Text) if each.get_text()]
        assert min(each.get_fontsize() for each in texts) * 3.4 / figure.get_figwidth() > 6.5
        legend = figure.legends[0].get_window_extent()
        assert 0 <= legend.x0 < legend.x1 <= figure.bbox.x1
    assert len({curve_style(number)["marker"] for number in range(10)}) == 10


def test_a_long_table_is_split_and_a_sign_is_a_minus():
    text = latex_tables([Table("long", ["a"], [[f"row {number}"] for number in range(100)])])
    assert (text.count(r"\begin{table}"), text.count("row "), text.count("continued")) == (
        3,
        100,
        2,
    )
    assert latex_text("-1.5 to (-2), fat-rls 1e-4 --x") == "$-$1.5 to ($-$2), fat-rls 1e-4 -{}-x"


@pytest.mark.slow
def test_a_solver_with_many_parameters_does_not_shrink_its_table(tmp_path):
    comparison = comparison_of({"a": [1], "b": [2]}, b={"solver": "fat-ea"})
    tables = [each for each in _report_blocks(*comparison) if isinstance(each, Table)]
    write_folder(tmp_path, manuscript_files(tables))
    text = Path("tables.tex").read_text()
    assert "temperature=0" in text
    # Unscaled, a table that is too wide is an overfull box, which `compiled` refuses.
    Path("tables.tex").write_text(re.sub(r"\\resizebox.*", "{", text))
    compiled(tmp_path)


@pytest.mark.slow
@pytest.mark.parametrize("scores", [{"a": [1, 2]}, dict.fromkeys("abc", (1, 1, 1))])
def test_a_plain_case_is_drawn_with_no_warning(scores, caplog, recwarn):
    files = comparison_files(*comparison_of(scores))
    assert {"attainment.pdf", "box.svg"} <= set(files)
    assert not caplog.records
    assert not [each for each in recwarn if each.category is RuntimeWarning]


@pytest.mark.slow
def test_the_overall_result_is_the_same_everywhere(tmp_path):
    contenders = [{"solver": name} for name in ("random", "fat-rls", "beam")]
    settings = {"source": "synthetic", "sizes": [9, 12], "seeds": [1, 2, 3, 4], "budget": 60}
    path = write_study(".", settings | {"repeats": 3, "contenders": contenders}, "three.toml")
    answer = arptune_json("compare", path)
    assert re.match(
        r"On 8 instances of .* “beam \(grey-box\)” has the best mean", answer["summary"]
    )
    assert [len(answer[key]) for key in ("overall", "overall_by_size", "pairs")] == [3, 6, 3]
    logged = {run.info.run_name: run.data for run in mlflow_runs(tmp_path, "three", "contender")}
    for row in answer["overall"][1:]:
        data = logged[row["contender"]]
        for name in ("difference", "mean_rank", "wins", "anytime_score"):
            assert data.metrics.get(name) == row[name]
        assert data.metrics["interval_high"] == row["high"] < 0
        assert data.tags["arptune.against_first"] == "better"
        assert data.metrics["attainment"] > logged["random"].metrics["attainment"]
    (parent,) = mlflow_runs(tmp_path, "three", "comparison")
    assert parent.data.tags["arptune.summary"] == answer["summary"]

    for name, columns in EARLIER_COLUMNS.items():
        header = Path("reports/three", name).read_text().splitlines()[0]
        assert set(columns.split()) <= set(header.split(","))
    assert set(EARLIER_COLUMNS["tables.csv"].split()) <= set(answer["results"][0])
    for name in ("tables.md", "box.png", "convergence.png", "critical-difference.pdf"):
        assert Path("reports/three", name).stat().st_size
    write_study(".", settings | {"repeats": 3, "contenders": contenders[:2]}, "three.toml")
    contest = arptune.compare(path, progress=False)
    assert not list(Path("reports/three").glob("critical-difference.*"))
    means = contest.runs.groupby("contender").score.mean()
    assert contest.overall.difference[1] == answer["overall"][1]["difference"]
    assert contest.overall.difference[1] == pytest.approx(means["fat-rls"] - means["random"])
    assert list(contest.overall_by_size["size"]) == [9, 9, 12, 12]
    assert contest.summary in contest._repr_html_()
