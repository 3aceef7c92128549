"""Tests that every public name has a complete docstring, and that its examples run."""

import dataclasses
import doctest
import inspect
import re
from functools import cached_property

import pytest

import arptune

NAMES = [name for name in arptune.__all__ if name != "__version__"]
# Users are handed the classes whose names end so, and do not make them.
HANDED = ("Result", "Budget", "BestKnown", "Config", "Instance")
CALLED_BY_OPTUNA = {
    "infer_relative_search_space",
    "sample_relative",
    "sample_independent",
    "after_trial",
}


def entries(thing, section):
    """The names that a section of its own docstring explains."""
    text = inspect.cleandoc(thing.__doc__ or "")
    found = re.search(rf"(?m)^{section}:\n((?:    .*\n?)+)", text)
    return set(re.findall(r"(?m)^    (\w+): \S", found[1])) if found else set()


def faults_of_call(called):
    arguments = set(inspect.signature(called).parameters) - {"self"}
    return [f"{called.__qualname__}({name})" for name in arguments ^ entries(called, "Args")]


def faults_of(thing):
    """What its docstring lacks, or has too much of."""
    sections, faults = ["Example"], []
    if inspect.isfunction(thing):
        sections, faults = ["Example", "Returns", "Raises"], faults_of_call(thing)
    elif not thing.__name__.endswith(HANDED) and not issubclass(thing, Exception):
        sections, faults = ["Example", "Raises"], faults_of_call(thing)
    elif dataclasses.is_dataclass(thing):
        fields = {field.name for field in dataclasses.fields(thing)} - {"problem"}
        faults = list(fields ^ entries(thing, "Attributes"))
    faults += [section for section in sections if f"{section}:\n" not in (thing.__doc__ or "")]
    for name, member in vars(thing).items():
        is_member = inspect.isfunction(member) or isinstance(member, property | cached_property)
        if is_member and not name.startswith("_") and name not in CALLED_BY_OPTUNA:
            faults += faults_of_call(member) if inspect.isfunction(member) else []
            faults += [] if member.__doc__ else [name]
    return faults


@pytest.mark.parametrize("name", NAMES)
def test_a_public_name_is_explained(name):
    assert faults_of(getattr(arptune, name)) == []


def test_a_missing_docstring_or_argument_is_noticed(monkeypatch):
    monkeypatch.setattr(arptune.tune, "__doc__", arptune.tune.__doc__.replace("fresh:", "Or"))
    assert faults_of(arptune.tune) == ["tune(fresh)"]
    monkeypatch.setattr(arptune.Config.params_at, "__doc__", None)
    assert faults_of(arptune.Config) == ["Config.params_at(n)", "params_at"]
    monkeypatch.setattr(arptune.Real, "__doc__", None)
    assert {"Real(low)", "Example"} < set(faults_of(arptune.Real))


@pytest.mark.slow
def test_the_examples_run():
    runner = doctest.DocTestRunner()
    for name in NAMES:
        text = getattr(arptune, name).__doc__
        example = doctest.DocTestParser().get_doctest(text, {}, name, None, None)
        failed, attempted = runner.run(example)
        assert attempted
        assert not failed, name
