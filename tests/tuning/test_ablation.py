"""Tests of the steps that an ablation takes."""

from arptune.stores.study_store import new_study
from arptune.tuning.ablation import run_ablation
from arptune.tuning.stage_runner import StageRunner
from tests.support import FRESH, pool_for, read_plan, write_study


def test_the_ablation_changes_d_ini_in_one_step():
    start = {"d_ini_ratio": 0.3, "d_ini_exponent": 0.5, "beta": 2.0}
    plan = read_plan(write_study(".", FRESH, enqueue=[start]))
    with pool_for(["fat-rls"], workers=1) as pool:
        steps = run_ablation(plan, plan.starts[1], 4, StageRunner(plan, new_study(plan, ""), pool))
    assert sorted(step.change for step in steps) == [
        "beta = 2",
        "d_ini = 3 (d_ini_ratio = 0.3, d_ini_exponent = 0.5)",
    ]
