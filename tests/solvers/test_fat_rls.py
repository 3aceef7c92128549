"""Tests of FAT-RLS against its definition."""

import arptune
from arptune.solvers import fat_rls
from tests.support.permutations import inversions

INSTANCE = arptune.load_instance("synthetic:12_1")


def test_fat_rls_follows_algorithm_1(evaluated):
    arptune.solve(INSTANCE, "fat-rls", 80, params={"d_ini": 9, "beta": 2})
    (current, best), *steps = evaluated
    for used, (route, value) in enumerate(steps, start=1):
        p = used / 80
        assert inversions(current, route) == round(1 + (1 - 1 / (1 + ((1 - p) / p) ** 2)) * 8)
        current, best = (route, value) if value < best else (current, best)


def test_the_tabu_queue_holds_k_less_one_and_frees_the_oldest_mover():
    queue, route = fat_rls.TabuQueue(4), [0, 1, 2, 3]
    for item in (2, 1, 3, 0):
        queue.push(item)
    assert {queue.choose(route, 1, draw) for draw in (0, 0.49, 0.5, 0.99)} == {(2, 1), (2, 3)}
    assert queue.choose(route, 3, 0.5) == (3, 0)
