"""Tests that a value reaches the solver, the stores and the export unchanged, or is refused."""

import enum
import itertools
import json
import math
import sys
from pathlib import Path

import numpy as np
import optuna
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import arptune
from arptune import Choice, Integer, Real, Solver
from arptune.execution.config import Config
from arptune.planning.config_file import config_as_document, config_text
from arptune.planning.parameter_ranges import parse_dimension
from arptune.solver_interface.values import complete_params, search_arguments
from arptune.stores.json_records import from_json, to_json
from arptune.tracking.destination import Destination
from arptune.tracking.run_contents import config_runs_content
from arptune.tracking.run_writer import PARENT, RunWriter
from tests.support import TINY, mlflow_client, mlflow_runs

Move = enum.StrEnum("Move", "SWAP SHIFT")
Level = enum.IntEnum("Level", "LOW HIGH")
QUIET = {"workers": 1, "progress": False}
VALUES = st.one_of(
    st.booleans(),
    st.integers(),
    st.floats(),
    st.text(st.characters(), max_size=8),
    st.sampled_from([*Move, *Level, np.int64(7), np.float32(0.1), np.str_("a"), "1", "on", "inf"]),
)


@pytest.mark.slow
def test_every_choice_arrives_unchanged_or_is_refused():
    book, numbers, kept = RunWriter(Destination(Path()), "any", "1" * 32), itertools.count(), []
    book.open(PARENT, "study", "any", 0)

    @settings(max_examples=120)
    @given(st.lists(VALUES, min_size=1, max_size=4))
    @example([1.0, math.inf, -math.inf])
    @example([False, 1, True])
    @example([0.0, -0.0])
    @example(["\ud800", "a\0", "\x7f\x85\u2028"])
    @example(["\x7f\x85\u2028", " ", "", "\r\n"])
    def holds(choices):
        try:
            parameter = Choice("x", choices[0], choices)
        except arptune.InputError:
            return
        solver, span = Solver(print, [parameter]), parse_dimension(parameter, {})
        as_json = optuna.distributions.distribution_to_json(span.distribution())
        theirs = optuna.distributions.json_to_distribution(as_json)
        for choice in choices:
            config = Config("__main__:mine", complete_params(solver, {"x": choice}), "random", 5)
            value, copies = (
                config.params["x"],
                [from_json(Config, json.loads(json.dumps(to_json(config))))],
            )
            for syntax in ("TOML", "JSON", "YAML"):
                file = Path(f"a.{syntax.lower()}")
                file.write_bytes(
                    config_text(
                        config_as_document(config) | {"provenance": {"summary": ""}}, syntax
                    ).encode()
                )
                copies.append(arptune.load_config(file))
            found = [copy.params["x"] for copy in copies]
            found.append(theirs.to_external_repr(theirs.to_internal_repr(value)))
            assert (value, set(map(repr, found))) == (choice, {repr(value)})
            handed = search_arguments(solver, complete_params(solver, copies[0].params), 5)["x"]
            assert handed is next(each for each in choices if each == choice)
            book.open(key := str(next(numbers)), "trial", "any", 0)
            book.log(key, config_runs_content(config, None, False, [], 1), 0)
            assert mlflow_client(Path()).get_run(book.run_ids[key]).data.params["x"] == str(value)
            kept.append(value)

    holds()
    assert (len(kept) > 100, math.inf in kept) == (True, True)


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        ([False, 1, True], "1 and True of x compare as equal"),
        ([math.nan], "NaN is not equal to itself"),
        ([2**70], "64 bits"),
    ],
)
def test_choices_that_cannot_be_kept_apart_are_refused(choices, message):
    with pytest.raises(arptune.InputError, match=message):
        Choice("x", choices[0], choices)


@pytest.mark.slow
def test_a_study_of_a_local_enum_and_an_infinite_choice(tmp_path):
    Kind = enum.StrEnum("Kind", "FEW MANY")

    def search(budget, rng, kind, limit):
        assert kind in (Kind.FEW, Kind.MANY) and kind.name
        tries = min(limit, 15 if kind is Kind.MANY else 1)
        budget.evaluate_many(rng.permutation(budget.n) for _ in range(int(tries)))

    solver = Solver(
        search, [Choice("kind", Kind.FEW, list(Kind)), Choice("limit", 1.0, [1.0, math.inf])]
    )
    arptune.tune(TINY | {"solver": solver}, **QUIET)
    study = arptune.load_study("tiny")
    study.export("tuned.toml")
    assert arptune.load_config("tuned.toml").params == {"kind": "many", "limit": math.inf}
    assert arptune.solve("synthetic:7_1", solver, config="tuned.toml").evaluations == 15
    assert {run.data.params["limit"] for run in mlflow_runs(tmp_path, "tiny", "trial")} == {
        "1.0",
        "inf",
    }
    assert arptune.tune(TINY | {"solver": solver}, **QUIET) == study


def test_a_condition_matches_the_value_that_it_spells():
    def search(budget, rng, restart, tries):
        budget.evaluate_many(rng.permutation(budget.n) for _ in range(tries))

    tries = Integer("tries", 1, 1, 9, when={"restart": ["true"]})
    solver = Solver(search, [Choice("restart", True, [True, False]), tries])
    runs = (
        arptune.solve("synthetic:7_1", solver, params={"tries": 5, "restart": on})
        for on in (True, False)
    )
    assert [run.evaluations for run in runs] == [5, 1]


@pytest.mark.parametrize(
    ("kind", "high"), [(Integer, sys.maxsize), (Integer, math.inf), (Real, math.inf)]
)
def test_a_boundless_parameter_needs_a_range_to_search(kind, high):
    solver = Solver(lambda budget, rng, x: budget.start(rng), [kind("x", 5, 1, high)])
    assert arptune.solve("synthetic:4_1", solver, params={"x": 10**9}).evaluations == 1
    with pytest.raises(arptune.InputError, match=r"too wide to search.*search=\(low, high\)"):
        arptune.tune(TINY | {"solver": solver})
    study = optuna.create_study()
    study.optimize(arptune.Objective(solver, ["synthetic:4_1"], space={"x": {"high": 9}}), 1)
    assert 1 <= study.best_params["x"] <= 9


@pytest.mark.slow
def test_the_widest_whole_range_can_be_searched():
    solver = Solver(lambda budget, rng, x: budget.start(rng), [Integer("x", 5, 1, 2**53)])
    study = arptune.tune(TINY | {"solver": solver}, **QUIET)
    assert study.trials.params_x.max() == 2**53
