"""Tests that a command writes its files whole, and replaces only files of the same kind."""

import ast
import os
from pathlib import Path

import pytest

import arptune
from arptune import InputError
from arptune.base.outputs import FileKind, Output, check_outputs, write_outputs
from arptune.reports.own_file_recognition import file_kind_of
from tests.support import ROOT, arptune_cli, copy_of, no_file_above, restored
from tests.support.users_files import contents, put

NOTE = FileKind("a note", lambda path: path.read_text().startswith("note"))


@pytest.fixture
def study(finished):
    return arptune.load_study("small", copy_of(finished[0], "project"))


def test_a_replaced_file_keeps_its_permissions_and_a_link_stays_a_link():
    put("real", "note 1").chmod(0o640)
    Path("link").symlink_to("real")
    Path("empty").touch()
    write_outputs(Output(Path("link"), "note 2", NOTE), Output(Path("empty"), "note 3", NOTE))
    assert (Path("link").is_symlink(), Path("real").stat().st_mode & 0o777) == (True, 0o640)
    assert (Path("real").read_text(), Path("empty").read_text()) == ("note 2", "note 3")


@pytest.mark.parametrize(
    ("path", "reason"),
    [
        ("paper", "is not a note"),
        ("link", "is not a note"),
        ("locked", "read-only"),
        ("folder", "is a folder"),
        ("pipe", "pipe"),
        ("paper/below", "paper is a file, and not a folder"),
        ("loop", "symbolic links"),
    ],
)
def test_one_refusal_leaves_the_whole_set_unwritten(path, reason):
    put("paper", "years of work")
    put("first", "note 1")
    put("locked", "note 1").chmod(0o444)
    Path("link").symlink_to("paper")
    Path("loop").symlink_to("loop")
    Path("folder").mkdir()
    os.mkfifo("pipe")
    before = contents()
    with pytest.raises(InputError, match=reason):
        write_outputs(*(Output(Path(each), "note 2", NOTE) for each in ("first", "new", path)))
    assert contents() == before


@pytest.mark.parametrize("device", ["/dev/null", "/dev/stdout", "/dev/fd/1"])
def test_a_device_is_refused(device):
    with pytest.raises(InputError, match="is a device"):
        check_outputs([(Path(device), NOTE)])  # which writes nothing, even if it lets them pass


def test_an_export_does_not_replace_a_study_file(study):
    before = Path("project/study.toml").read_text()
    done = arptune_cli("export", "small", "-o", "study.toml", cwd="project", status=2)
    assert "study.toml: it exists already and is not a config" in done.stderr
    assert Path("project/study.toml").read_text() == before


def test_an_export_replaces_only_a_config(study, tmp_path):
    sweep = arptune.load_study("finished", restored("2b9e5f8-sweep", tmp_path))
    others = {
        "short.toml": 'solver = "umm"\nbudget = 20\n',
        "comparison.toml": 'contenders = [{ solver = "umm" }]\n',
        "pyproject.toml": '[project]\nname = "mine"\n',
        "data.json": "[1, 2]",
        "params.yaml": "params: {rate: 1}\n",
        "photo.json": b"\xff\xd8\xff",
    }
    for name, content in others.items():
        before = put(name, content).read_bytes()
        for result in (study, sweep):
            with pytest.raises(InputError, match="is not a config"):
                result.export(name)
        assert Path(name).read_bytes() == before
    earlier = list((ROOT / "tests" / "formats").glob("*/config.*"))
    assert len(earlier) > 5
    for old in earlier:
        study.export(put(old.name, old.read_bytes()))
        assert arptune.load_config(old.name) == study.config


@pytest.mark.slow
def test_a_report_replaces_only_an_earlier_report(study):
    put("mine.html", '<!doctype html>\n<html lang="en"><title>On arptune</title>')
    put("solver.py", "import arptune\n")
    put("paper-manuscript/tables.tex", "\\begin{table}mine\\end{table}")
    before = contents()
    for path in ("mine.html", "solver.py", "project/optuna.db", "paper.html"):
        with pytest.raises(InputError, match="exists already and is not"):
            study.report(path)
    assert contents() == before
    study.report("again.html")
    for path in [Path("again.html"), *Path("again-manuscript").iterdir()]:
        assert file_kind_of(path.name).matches(path), path


# Calls that change a file. `replace` with one argument is that of a path, and not of a string.
CHANGING = {
    *("write_text", "write_bytes", "write_atomically", "write_together", "savefig", "to_csv"),
    *("touch", "unlink", "rmdir", "rmtree", "copyfile", "copy2", "copytree", "move", "truncate"),
}
MAY_CHANGE_FILES = {
    "base/files.py": "drafts",
    "base/outputs.py": "the one function for a user's paths",
    "problem/catalogue.py": "the cache",
    "reports/comparison_folder.py": "folders that it has emptied",
    "reports/plots/canvas.py": "a buffer in memory",
    "execution/worker.py": "a temporary folder",
    "stores/project_folder.py": "a new store",
    "tracking/empty_store.py": "the cache, and a new store",
    "tracking/run_store.py": "a run's own artifacts",
}


def changes_a_file(call):
    name = getattr(call.func, "attr", getattr(call.func, "id", ""))
    if name in ("replace", "rename", "remove"):
        owner = ast.unparse(call.func).rpartition(".")[0]
        takes_one = len(call.args) == 1 and not call.keywords
        return owner == "os" or (bool(owner) and takes_one and name != "remove")
    if name == "open" and "os.devnull" not in ast.unparse(call):
        words = [*call.args, *(each.value for each in call.keywords)]
        modes = [str(each.value) for each in words if isinstance(each, ast.Constant)]
        return any(set(mode) <= set("rwaxbt+") and set(mode) & set("wax+") for mode in modes)
    return name in CHANGING


def test_no_module_writes_to_a_users_path_by_itself():
    """A module that fails here should call `write_outputs`, unless the path is arptune's own."""
    writers = {
        path.relative_to(ROOT / "arptune").as_posix()
        for path in (ROOT / "arptune").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text()))
        if isinstance(node, ast.Call) and changes_a_file(node)
    }
    assert writers == set(MAY_CHANGE_FILES)


def test_an_export_leaves_another_programs_settings_alone(study):
    settings = put("model.yaml", "solver: adam\nparams:\n  lr: 0.1\n")
    with pytest.raises(InputError, match="is not a config"):
        study.export(settings)
    assert "adam" in settings.read_text()


def test_an_export_that_cannot_be_written_leaves_the_old_one(finished):
    old = 'solver = "umm"\nparams = {}\n'
    Path("config.toml").write_text(old)
    command = "export", "small", "--dir", finished[0], "-o", "config.toml"
    assert "Cannot write" in arptune_cli(*command, status=1, preexec_fn=no_file_above(100)).stderr
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [("config.toml", old)]
