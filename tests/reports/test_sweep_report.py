"""Tests of a sweep's report: each cell's convergence, and the links to the cells' own reports."""

import re
from html import unescape
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest

import arptune
from arptune.base.errors import InputError
from arptune.reports.plots.canvas import DEFAULTS_STYLE, TUNED_STYLE
from arptune.reports.sweep_answers import read_sweep_answers
from arptune.reports.sweep_report import sweep_blocks
from arptune.stores.database import Database
from tests.support import (
    SWEEP,
    arptune_cli,
    artifact,
    copy_of,
    mlflow_runs,
    stored_study,
    write_study,
)
from tests.support.figures import SIZED, colours_of, figures_in, line_of

pytestmark = pytest.mark.slow

CELLS = ["swept-n6-random-40", "swept-n9-random-40"]


@pytest.fixture(scope="module")
def swept(tmp_path_factory):
    folder = tmp_path_factory.mktemp("swept")
    changes = {"solver": SIZED + "stepping", "budget": 40, "sweep": {"size": [6, 9]}}
    write_study(folder, SWEEP, max_runs=300, **changes)
    arptune_cli("tune", "study.toml", cwd=folder)
    return folder


def links_in(html):
    return list(map(unescape, re.findall(r'href="([^"]*)"', html)))


def test_each_cell_has_a_panel_whose_curves_end_at_its_test_scores(swept):
    figures = figures_in(sweep_blocks(read_sweep_answers(Database(swept, None), "swept")))
    for axes, name, n in zip(figures["convergence"].axes, CELLS, (6, 9), strict=True):
        test = stored_study(swept, name).outcome.test
        assert axes.get_title().startswith(f"n = {n}, random start")
        assert test.tuned < test.default - 1
        for label, look, score in (
            ("defaults", DEFAULTS_STYLE, test.default),
            ("tuned", TUNED_STYLE, test.tuned),
        ):
            line = line_of(axes, label)
            assert list(line.get_xydata()[-1]) == pytest.approx([40, score])
            assert (colours_of(line), line.get_marker()) == ({look["c"]}, look["marker"])

    for axes in figures["values"].axes:
        *ranges, default, tuned = axes.lines
        for line, look in ((default, DEFAULTS_STYLE), (tuned, TUNED_STYLE)):
            assert (colours_of(line), line.get_marker()) == ({look["c"]}, look["marker"])
        assert not {DEFAULTS_STYLE["c"], TUNED_STYLE["c"]} & set().union(*map(colours_of, ranges))


@pytest.mark.parametrize("output", [None, "far away/a:b #1 50%?ü.html"])
def test_each_link_leads_to_its_cells_page(swept, output):
    folder = copy_of(swept, "copy")
    arptune_cli("report", "swept", "--dir", folder, *(["-o", output] if output else []))
    page = Path(output or folder / "reports" / "swept.html")
    for link, name in zip(links_in(page.read_text()), CELLS, strict=True):
        address = urlsplit(link)
        assert (address.scheme, address.path, link.startswith("/")) == ("", link, False)
        assert f"<h1>{name}</h1>" in (page.parent / unquote(link)).read_text()


def test_mlflow_and_a_notebook_get_commands_in_place_of_links(swept):
    folder = copy_of(swept, "copy").absolute()
    report = arptune.load_study("swept", folder).report()
    logged = artifact(folder, mlflow_runs(folder, "swept", "sweep")[0], "report.html").decode()
    assert len(links_in(report.html)) == 2
    for html in (logged, unescape(report._repr_html_())):
        assert not links_in(html)
        assert re.findall(r"<code>arptune report (.*?)</code>", html) == CELLS


def test_a_users_file_in_the_place_of_a_cells_page_is_spared(swept):
    sweep = arptune.load_study("swept", copy_of(swept, "copy"))
    mine = Path("out/page-cells/n9-random-40.html")
    mine.parent.mkdir(parents=True)
    mine.write_text("mine")
    with pytest.raises(InputError, match=r"n9-random-40\.html"):
        sweep.report("out/page.html")
    assert [path for path in Path("out").rglob("*") if path.is_file()] == [mine]
    assert mine.read_text() == "mine"
