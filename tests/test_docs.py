"""The docs' examples run, their links lead somewhere, and their references are whole."""

import os
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

import arptune
from arptune.files.study_file import Racing, StudyFile
from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
RUNNERS = {"sh": ["bash", "-ec"], "python": [sys.executable, "-c"]}


def examples(page):
    blocks = re.findall(r'(?ms)^```(\w+)(?: title="(.*?)")?\n(.*?)^```', page.read_text())
    return [block for block in blocks if block[0] in RUNNERS or block[1]]


@pytest.mark.parametrize("page", list(filter(examples, PAGES)), ids=lambda page: page.stem)
def test_examples(page, monkeypatch, request):
    if page.stem == "README":  # its example draws from the benchmark's asteroids
        request.getfixturevalue("catalogue")
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    for language, name, text in examples(page):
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
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text().lower())
            assert anchor in [re.sub(r"[^\w -]", "", text).replace(" ", "-") for text in headings]


def test_the_architecture_lists_the_packages_in_the_order_of_their_layers():
    listed = re.findall(r"(?m)^\| `(\w+)` \|", (ROOT / "docs" / "architecture.md").read_text())
    linter = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["importlinter"]
    assert listed == " | ".join(linter["contracts"][0]["layers"]).split(" | ")
    assert set(listed) == {path.parent.name for path in ROOT.glob("arptune/*/__init__.py")}


def test_every_key_and_public_name_is_documented():
    keys = (ROOT / "docs" / "study-file.md").read_text()
    assert [
        key
        for key in StudyFile.model_fields | Racing.model_fields
        if not re.search(rf"`\[?{key}\]?`", keys)
    ] == []
    names = (ROOT / "docs" / "interface.md").read_text()
    assert [name for name in arptune.__all__ if f"`{name}" not in names] == ["__version__"]
