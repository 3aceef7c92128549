"""Tests that the docs' examples run, their links lead somewhere and their references are whole."""

import os
import pkgutil
import re
import shutil
import subprocess
import sys
import tomllib
from importlib.util import find_spec
from pathlib import Path

import pytest
import yaml
from playwright.sync_api import expect, sync_playwright

import arptune
from arptune.planning.study_file import Racing, StudyFile
from tests.support import ROOT, arptune_json, browser_of, needs

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
RUNNERS = {"sh": ["bash", "-ec"], "python": [sys.executable, "-c"]}
# As written, these would take minutes.
SHORTER = {
    "n_trials=200": "n_trials=24",
    "conclude(study, objective)": "conclude(study, objective, test={'max_runs': 120})",
    "draw = 500": "draw = 4",
    "--draw 500": "--draw 4",
    "max_runs = 1000 ": "max_runs = 60\ntest = { max_runs = 8 } ",
}


def examples(page):
    blocks = re.findall(r'(?ms)^```(\w+)(?: title="(.*?)")?\n(.*?)^```', page.read_text())
    return [block for block in blocks if block[0] in RUNNERS or block[1]]


@pytest.mark.slow
@pytest.mark.parametrize("page", list(filter(examples, PAGES)), ids=lambda page: page.stem)
def test_examples(page, monkeypatch, request):
    if page.stem == "README":  # its example draws from the benchmark's asteroids
        request.getfixturevalue("catalogue")
    if page.stem == "changed-solver":
        request.getfixturevalue("reference_data")
        Path("logs").symlink_to(Path(os.environ["ARPTUNE_REFERENCE_DATA"], "logs").resolve())
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    for language, name, text in examples(page):
        for long, short in SHORTER.items():
            text = text.replace(long, short)
        if name:
            Path(name).write_text(text)
        else:
            done = subprocess.run([*RUNNERS[language], text], capture_output=True, text=True)
            assert done.returncode == 0, text + done.stderr
            assert "Cannot log" not in done.stderr


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links(page):
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor and "<!-- generated: python" not in target.read_text():  # Sphinx checks those
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text().lower())
            assert anchor in [re.sub(r"[^\w -]", "", text).replace(" ", "-") for text in headings]


def test_the_readme_repeats_the_tuned_values_with_their_signs():
    table = (ROOT / "studies" / "tuned" / "fat-rls-table.md").read_text().replace("**", "")
    rows = re.findall(r"(?m)^\| greedy \| 100 (\|.*\|) better \|$", table)
    assert len(rows) == 5
    assert "\n".join(rows) in (ROOT / "README.md").read_text()


def test_the_architecture_lists_the_packages_in_the_order_of_their_layers():
    listed = re.findall(r"(?m)^\| `(\w+)` \|", (ROOT / "docs" / "architecture.md").read_text())
    linter = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["importlinter"]
    assert listed == " | ".join(linter["contracts"][0]["layers"]).split(" | ")
    assert set(listed) == {path.parent.name for path in ROOT.glob("arptune/*/__init__.py")}


def test_the_architecture_names_only_code_that_exists():
    text = (ROOT / "docs" / "architecture.md").read_text()
    for path in re.findall(r"`(\w+/[\w/]+\.py)`", text):
        assert (ROOT / "arptune" / path).is_file(), path
    located = re.findall(r"`([\w.]+)` in `([\w/]+)\.py`", text)
    assert len(located) > 20
    for name, path in located:
        module = f"arptune/{path}".removesuffix("/__init__").replace("/", ".")
        pkgutil.resolve_name(f"{module}:{name}")


def test_a_solver_in_another_language():
    needs(shutil.which("cc"), "a C compiler")
    for name in ("climber.c", "climber.py"):
        shutil.copy(ROOT / "examples" / name, name)
    subprocess.run(["cc", "-o", "climber", "climber.c"], check=True)
    answer = arptune_json(
        "solve", "synthetic:10_1", "--solver", "climber.py:solver", "--budget", 50
    )
    assert answer["evaluations"] == 50


def test_the_citation_has_this_version():
    assert yaml.safe_load((ROOT / "CITATION.cff").read_text())["version"] == arptune.__version__


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    needs(find_spec("sphinx"), "the extra `docs`")
    folder = tmp_path_factory.mktemp("site")
    command = [
        sys.executable,
        "-m",
        "sphinx",
        "--quiet",
        "--fail-on-warning",
        ROOT / "docs",
        folder,
    ]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return folder


@pytest.mark.slow
def test_the_site_is_whole_and_its_search_works_offline(site):
    keys = (site / "study-file.html").read_text()
    for key in (StudyFile.model_fields | Racing.model_fields).keys() - {"format_version"}:
        assert re.search(rf'"pre">\[?{key}\]?<', keys), key
    names = (site / "python-reference.html").read_text()
    assert [name for name in arptune.__all__ if f'id="arptune.{name}"' not in names] == [
        "__version__"
    ]
    assert "--keep-trials" in (site / "commands.html").read_text()
    assert not [page for page in site.glob("*.html") if "<!-- generated" in page.read_text()]

    with sync_playwright() as playwright:
        page, outside = browser_of(playwright).new_page(), []
        page.route(re.compile("^http"), lambda route: (outside.append(route), route.abort()))
        page.goto((site / "index.html").as_uri())
        page.get_by_placeholder("Search").fill("d_ini")
        page.keyboard.press("Enter")
        page.locator("ul.search a").first.click(timeout=60_000)
        expect(page.get_by_role("heading", level=1)).to_contain_text("Which d_ini")
        expect(
            page.get_by_role("cell", name="9 (every other value was worse)").first
        ).to_be_visible()
    assert not outside
