"""Tests that the identities in stores never change. Commit 2b9e5f8 computed each value here."""

from dataclasses import replace
from functools import partial

import arptune
from arptune.execution.config import ConfigBySize
from arptune.execution.identity import config_identity
from arptune.user_code.fingerprint import fingerprint_of
from arptune.user_code.solver_lookup import find_solver
from tests.support.run_logs import planned

CONFIG = arptune.Config("fat-rls", {"beta": 1.5, "k": 3}, "greedy", 100)
TEXT = (
    "Config(solver='fat-rls', params={'beta': 1.5, 'k': 3}, init='greedy', budget=100, "
    "tolerance=0.0001)"
)


def test_a_config():
    assert repr([config_identity(CONFIG)]) == f"[{TEXT}]"
    by_size = ConfigBySize(**vars(CONFIG), by_size={10: {"k": 3}})
    assert config_identity(by_size) == f"ConfigBySize{TEXT[6:-1]}, by_size={{10: {{'k': 3}}}})"


def test_a_contender():
    entry = {"solver": "random", "label": "it's", "group": "a"}
    (contender,) = planned(entry, instances=["synthetic:5_1"]).contenders
    assert replace(contender, config=CONFIG).identity == (
        f"Contender(label=\"it's\", group='a', config={TEXT}, repeats=30, remark='')"
    )


def test_a_solver_in_memory_that_holds_an_instance_or_a_route():
    instance = arptune.load_instance("synthetic:5_1")
    solver = arptune.Solver(max, at_size=partial(max, instance))
    assert fingerprint_of(solver).checksum == "3-2a221204254f2c77"


def test_a_solver_in_memory_that_reuses_built_in_parameters():
    stored = {
        "fat-rls": "3-e5fa5313d46e08c0",
        "umm": "3-13f92639f3230d05",
        "cego": "3-cf84f77be004409e",
        "fat-ea": "3-6993e92b60faa737",
        "edge-gp": "3-0b5b900e4ed577dc",
        "beam": "3-b48f3d49a7fd0e6a",
    }
    assert {name: fingerprint_of(find_solver(name)).checksum for name in stored} == stored


def test_an_objective():
    objective = arptune.Objective("fat-rls", ["synthetic:5_1", "synthetic:6_2"], budget=8)
    assert objective.plan.signature == "0cdb8ef2"
