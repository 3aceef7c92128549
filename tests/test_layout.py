"""Tests that the test suite mirrors the package, and that both explain themselves."""

import ast
import re

from tests.support import ROOT

TEST_FILES = sorted(ROOT.glob("tests/**/test_*.py"))


def test_each_package_has_a_folder_of_tests():
    packages = [file.parent.name for file in ROOT.glob("arptune/*/__init__.py")]
    assert len(packages) > 10
    assert [name for name in packages if not any(ROOT.glob(f"tests/{name}/**/test_*.py"))] == []


def test_no_test_file_imports_another():
    """It searches the text, so that it also finds the imports in scripts that tests write."""
    module = "(?:{})".format("|".join({file.stem for file in TEST_FILES}))
    importing = re.compile(
        rf"\btests(?:\.\w+)*\.{module}\b"  # a dotted name, in an import or in a solver's name
        rf"|\bfrom [\w.]*\b{module} import\b"
        rf"|\bimport (?:\([^)]*|[\w, ]*)\b{module}\b"
    )
    found = [
        f"{file.relative_to(ROOT)}: {match}"
        for file in ROOT.glob("tests/**/*.py")
        for match in importing.findall(file.read_text())
    ]
    assert found == []


def test_every_test_file_has_a_docstring():
    assert [file for file in TEST_FILES if not ast.get_docstring(ast.parse(file.read_text()))] == []


def test_every_module_and_class_of_the_source_has_a_docstring():
    missing = [
        f"{file.relative_to(ROOT)}: {getattr(node, 'name', 'the module')}"
        for file in sorted(ROOT.glob("arptune/**/*.py"))
        for node in ast.walk(ast.parse(file.read_text()))
        if isinstance(node, ast.Module | ast.ClassDef) and not ast.get_docstring(node)
    ]
    assert missing == []
