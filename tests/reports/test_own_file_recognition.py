"""Tests that reports and plots replace only files that arptune wrote, and spare the user's."""

import io
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from matplotlib.figure import Figure

import arptune
from arptune import InputError
from arptune.reports.own_file_recognition import file_kind_of
from tests.support import ROOT, arptune_cli, restored
from tests.support.users_files import CONTEST, contents, put


def users_figure(form):
    out = io.BytesIO()
    Figure(figsize=(1, 1)).savefig(out, format=form)
    return out.getvalue()


def compare(**changes):
    return arptune.compare(CONTEST | changes, workers=1, progress=False)


@pytest.mark.slow
def test_a_sweeps_report_spares_a_table_beside_it_and_replaces_its_own(tmp_path):
    sweep = arptune.load_study("finished", restored("2b9e5f8-sweep", tmp_path))
    mine = put("out/page-table.csv", "size,result\n1,2\n")
    with pytest.raises(InputError, match=r"page-table\.csv"):
        sweep.report("out/page.html")
    assert list(Path("out").iterdir()) == [mine]
    mine.unlink()
    sweep.report("out/page.html")
    for path in contents("out"):
        assert file_kind_of(path.name.removeprefix("page-")).matches(path), path


def test_a_plot_replaces_only_a_picture_of_ours():
    command = "evaluate", "synthetic:3_1", "--route", "0 1 2", "--plot"
    mine = put("mine.png", users_figure("png"))
    done = arptune_cli(*command, mine, status=2)
    assert (done.stdout, mine.read_bytes()) == ("", users_figure("png"))
    arptune_cli(*command, "route.png")
    first = Path("route.png").read_bytes()
    arptune_cli("solve", "synthetic:4_1", "--solver", "random", "--plot", "route.png")
    assert Path("route.png").read_bytes() != first


@pytest.mark.parametrize(
    "name",
    [
        *("runs.csv", "tables.md", "tables.tex", "preview.tex", "method.txt", "report.html"),
        *("box.png", "box.svg", "convergence.pdf", "ioh/umm/IOHprofiler_f1_ARP.json"),
    ],
)
def test_a_users_file_in_a_comparisons_folder_stops_it_before_any_run(name):
    is_figure = name.endswith(("png", "svg", "pdf"))
    put(f"reports/c/{name}", users_figure(name[-3:]) if is_figure else "### Mine\n")
    before = contents("reports")
    with pytest.raises(InputError, match=f"{name}: it exists already"):
        compare()
    assert contents("reports") == before
    with closing(sqlite3.connect("comparisons.db")) as database:
        assert database.execute("SELECT count(*) FROM runs").fetchone() == (0,)


@pytest.mark.slow
def test_comparing_again_removes_only_our_own_outdated_files():
    names = "random", "umm", "fat-rls", "greedy"
    folder = compare(contenders=[{"solver": each} for each in names]).output
    (folder / "ioh/fat-rls").rename("kept")
    (folder / "ioh/fat-rls").symlink_to(Path("kept").resolve())
    with (folder / "preview.tex").open("a") as preview:
        preview.write("% Drawn by arptune: redrawn\n")
    mine = [
        put(folder / "ioh/umm/notes.txt", "mine"),
        put(folder / "ioh/instances.csv", "my,instances\n"),
        put(folder / "ioh/theirs/IOHprofiler_f1_ARP.json", '{"version": "0.3.18"}'),
        put(folder / "ioh/theirs/data_f1_ARP/IOHprofiler_f1_DIM5.dat", "evaluations raw_y\n"),
        put(folder / "redrawn.pdf", users_figure("pdf")),
        *contents("kept"),
    ]
    compare(contenders=[{"solver": "random"}], instances=["synthetic:6_1"])
    assert all(path.exists() for path in mine)
    assert {path.name for path in folder.glob("ioh/*")} == {
        *("random", "umm", "fat-rls", "theirs", "instances.csv")
    }
    assert [path.name for path in folder.glob("ioh/umm/*")] == ["notes.txt"]
    assert [path.name for path in folder.glob("ioh/random/*/*")] == ["IOHprofiler_f1_DIM6.dat"]


def test_what_earlier_releases_wrote_is_known_as_ours():
    """The files are cut short, to the part that tells their kind."""
    paths = contents(ROOT / "tests" / "formats" / "earlier-reports")
    assert len(paths) > 20
    assert [path for path in paths if not file_kind_of(path.name).matches(path)] == []
