"""Tests of a report's effect plots and heat map, on solvers whose optimum is known."""

import copy
from dataclasses import replace
from pathlib import Path

import numpy as np
import optuna
import pytest

import arptune
from arptune.reports.manuscript import manuscript_files
from arptune.reports.plots.canvas import DEFAULTS_STYLE, TUNED_STYLE
from arptune.reports.study_effects import study_argument_effects
from arptune.reports.study_report import study_blocks
from arptune.reports.tuned_values import tuned_values_at_size
from arptune.solver_interface.arguments import shown_arguments
from tests.support import restored, stored_study
from tests.support.figures import SIZED, colours_of, line_of, maps_of, report_of, tuned
from tests.support.latex import compiled


@pytest.fixture(scope="module")
def stepping(tmp_path_factory):
    """Its `share` becomes the argument `steps`, and it has no `replaces`."""
    return tuned(tmp_path_factory.mktemp("stepping"), SIZED + "stepping", (10, 12, 14, 16, 20))


@pytest.fixture(scope="module")
def staying(tmp_path_factory):
    study = tuned(tmp_path_factory.mktemp("staying"), SIZED + "stepping_at_its_best")
    assert study.losing_challenger
    return study


def labels_of(figure):
    return [axes.get_xlabel() for axes in figure.axes]


def bars_of(figure):
    return [label.get_text() for label in figure.axes[0].get_yticklabels()]


def by_name(shown, *values):
    """One value for each axis of a heat map, under the axis's name."""
    return dict(zip((shown.x.effect.parameter, shown.y.effect.parameter), values, strict=True))


def lowest_cell(shown):
    row, column = np.unravel_index(np.nanargmin(shown.differences), shown.differences.shape)
    return by_name(shown, shown.x.effect.values[row], shown.y.effect.values[column])


@pytest.mark.slow
def test_the_effects_lead_with_the_arguments_at_a_few_sizes(stepping):
    figures, text = report_of(stepping)
    at_sizes = {f"steps at n = {n}": n for n in (10, 14, 20)}
    assert set(labels_of(figures["effects"])) == {*at_sizes, "y", "idle"}
    assert labels_of(figures["searched-effects"]) == ["share"]
    assert bars_of(figures["importance"]) in (
        ["steps", "y", "idle", "share"],
        ["y", "steps", "idle", "share"],
    )
    named = text.partition("stand out from the noise are those of ")[2].partition(".")[0]
    clear = named.replace(" and ", ", ").split(", ")
    assert set(clear) - {"idle"} == {"steps", "y"}
    assert "are computed, the same holds for share." in text

    share = stepping.winner.config.params["share"]
    for axes in figures["effects"].axes:
        if n := at_sizes.get(axes.get_xlabel()):
            steps, costs = axes.lines[0].get_data()
            assert list(steps) == list(range(n + 1))
            assert steps[np.argmin(costs)] == pytest.approx(0.7 * n, abs=0.1 * n)
            assert line_of(axes, "defaults").get_xdata()[0] == round(0.2 * n)
            assert line_of(axes, "tuned").get_xdata()[0] == round(share * n)


@pytest.mark.slow
def test_an_argument_of_a_new_name_gets_a_range_at_each_size(stepping):
    for n in (10, 12, 20):
        steps = tuned_values_at_size(stepping, n)[0]
        assert (steps.name, steps.effect.values) == ("steps", list(range(n + 1)))
        assert 0.4 * n < steps.range[0] <= steps.value <= steps.range[1] < n


@pytest.mark.slow
def test_the_heat_map_is_lowest_at_the_optimum_and_zero_at_the_defaults(stepping):
    maps, params = maps_of(stepping), stepping.winner.config.params
    assert [each.size for each in maps] == [10, 14, 20]
    for shown, axes in zip(maps, report_of(stepping)[0]["heat-map"].axes, strict=False):
        n, lowest = shown.size, lowest_cell(shown)
        assert (lowest["steps"] / n, lowest["y"]) == pytest.approx((0.7, 0.3), abs=0.11)
        estimate = stepping.outcome.estimates[stepping.winner.number].difference
        assert np.nanmin(shown.differences) == pytest.approx(estimate, abs=1)
        assert estimate < -10
        marks = [
            by_name(shown, *line_of(axes, name).get_xydata()[0]) for name in ("defaults", "tuned")
        ]
        assert marks == [
            {"steps": round(0.2 * n), "y": 0.6},
            {"steps": round(params["share"] * n), "y": params["y"]},
        ]

        def drawn_at(place, axes=axes, shown=shown):
            column, row = map(np.searchsorted, (shown.x.edges, shown.y.edges), place)
            (mesh,) = axes.collections
            value = mesh.get_array()[row - 1, column - 1]
            return value, mesh.to_rgba(value)

        assert drawn_at(shown.default_place)[0] == pytest.approx(0, abs=3)
        value, (red, green, blue, _) = drawn_at(shown.tuned_place)
        assert value == pytest.approx(estimate, abs=0.01)
        assert green > max(red, blue)  # the caption says that green is better


@pytest.mark.slow
def test_cells_are_blank_just_where_no_trial_succeeded_nearby():
    study = tuned(Path(), "tests.own_solvers:cliff")
    (shown,) = maps_of(study)
    assert any(trial.state == "failed" for trial in study.trials)
    worked = [trial.config.params for trial in study.trials if trial.state != "failed"]
    (mesh,) = report_of(study)[0]["heat-map"].axes[0].collections
    blanks = np.ma.getmaskarray(mesh.get_array()).T
    for (row, column), is_blank in np.ndenumerate(blanks):
        cell = by_name(shown, shown.x.effect.values[row], shown.y.effect.values[column])
        gap = min(max(abs(each[name] - cell[name]) for name in cell) for each in worked)
        assert is_blank == (gap > 0.125 + 1e-9)
        assert is_blank or cell["x"] < 0.73  # it fails beyond 0.6
    assert 0.25 < blanks.mean() < 0.8


@pytest.mark.slow
def test_a_raced_study_with_a_log_axis_and_listed_values():
    study = tuned(Path(), SIZED + "mixed", sampler="tpe")
    (shown,) = maps_of(study)
    lowest = lowest_cell(shown)
    assert (lowest["kind"], 3 < lowest["rate"] < 30) == ("good", True)
    figures = report_of(study)[0]
    axes = figures["heat-map"].axes[0]
    sides = by_name(shown, axes.xaxis, axes.yaxis)
    assert sides["rate"].get_scale() == "log"
    assert [each.get_text() for each in sides["kind"].get_ticklabels()] == ["bad", "good", r"\$x_"]
    assert by_name(shown, *shown.default_place) == {"kind": 0, "rate": 0.3}
    assert "searched-effects" not in figures


@pytest.mark.slow
def test_defaults_outside_the_space_are_marked_outside_the_cells():
    space = {"rate": {"low": 1, "high": 100}, "kind": ["good", "$x_"]}
    study = tuned(Path(), SIZED + "mixed", space=space, max_runs=500)
    (shown,), axes = maps_of(study), report_of(study)[0]["heat-map"].axes[0]
    assert by_name(shown, *line_of(axes, "defaults").get_xydata()[0]) == {"kind": 2, "rate": 0.3}
    limits = by_name(shown, axes.get_xlim(), axes.get_ylim())
    assert (limits["kind"], limits["rate"][0] <= 0.3) == ((-0.5, 2.5), True)


@pytest.mark.slow
def test_in_a_list_of_solvers_the_winners_arguments_are_shown():
    study = tuned(Path(), ["tests.own_solvers:flat", SIZED + "stepping"])
    (shown,), (figures, text) = maps_of(study), report_of(study)
    assert lowest_cell(shown) == pytest.approx({"steps": 7, "y": 0.3}, rel=0.4)
    assert f"The figures show the parameters of {study.label(SIZED + 'stepping')}." in text
    # The defaults are another solver's, though that has a y too.
    for axes in figures["heat-map"].axes + figures["effects"].axes:
        assert "defaults" not in [line.get_label() for line in axes.lines]


@pytest.mark.slow
def test_a_users_own_optuna_study_gets_the_same_figures():
    instances = [f"synthetic:10_{seed}" for seed in range(101, 105)]
    objective = arptune.Objective(SIZED + "stepping", instances, budget=60)
    study = optuna.create_study(sampler=optuna.samplers.RandomSampler(seed=0))
    study.optimize(objective, 40)
    answer = arptune.conclude(study, objective, test={"max_runs": 40})
    assert "joint effect of steps and y" in answer.report().html.replace(
        "y and steps", "steps and y"
    )
    assert next(Path("reports").glob("*-manuscript/heat-map.pdf")).stat().st_size


@pytest.mark.slow
def test_a_single_parameter_that_at_size_rescales_has_no_heat_map():
    figures, text = report_of(tuned(Path(), SIZED + "rescaled", max_runs=400))
    assert list(figures) == ["history", "importance", "effects", "convergence"]
    assert "no heat map, since the model has only one parameter" in text
    (axes,) = figures["effects"].axes
    assert list(axes.lines[0].get_xdata()) == [10, 20, 30, 40, 50]


@pytest.mark.slow
def test_two_parameters_behind_one_real_argument():
    study = tuned(Path(), SIZED + "summed")
    assert labels_of(report_of(study)[0]["effects"]) == ["total"]
    assert sum(lowest_cell(*maps_of(study)).values()) == pytest.approx(1, abs=0.15)
    total = tuned_values_at_size(study, 10)[0]
    assert len(total.effect.values) <= 200
    assert total.range[0] <= total.value <= total.range[1]


@pytest.mark.slow
def test_where_the_defaults_stay_the_figures_show_their_challenger(staying):
    figures, text = report_of(staying)
    (shown,), challenger = maps_of(staying), staying.losing_challenger
    mark = line_of(figures["heat-map"].axes[0], "best challenger").get_xydata()[0]
    params = challenger.config.params
    assert by_name(shown, *mark) == {"steps": round(10 * params["share"]), "y": params["y"]}
    assert line_of(figures["history"].axes[0], "best challenger").get_xdata() == challenger.number
    assert "these figures refers to the values of the best challenger" in text


@pytest.mark.slow
@pytest.mark.parametrize("name", ["stepping", "staying"])
def test_two_colours_mean_the_defaults_and_the_tuned_config_and_nothing_else(name, request):
    assert (DEFAULTS_STYLE["c"], TUNED_STYLE["c"]) == ("#d55e00", "#0072b2")
    assert DEFAULTS_STYLE["marker"] != TUNED_STYLE["marker"]
    looks = {"defaults": DEFAULTS_STYLE, "defaults (winner)": DEFAULTS_STYLE}
    looks |= {"tuned": TUNED_STYLE, "best challenger": TUNED_STYLE}
    for title, figure in report_of(request.getfixturevalue(name))[0].items():
        figure.draw_without_rendering()
        seen = set()
        for axes in figure.axes:
            for artist in [*axes.lines, *axes.collections, *axes.patches]:
                if look := looks.get(artist.get_label()):
                    assert colours_of(artist) == {look["c"]}
                    assert artist.get_marker() == look["marker"]
                    seen.add(look["c"])
                else:
                    assert not colours_of(artist) & {DEFAULTS_STYLE["c"], TUNED_STYLE["c"]}
        assert len(seen) == (0 if title == "importance" else 2), title


@pytest.mark.slow
def test_without_the_solvers_code_the_parameters_are_shown(stepping):
    study = copy.copy(stepping)
    study.solvers = {}
    figures, (shown,) = report_of(study)[0], maps_of(study)
    assert set(labels_of(figures["effects"])) == {"share", "y", "idle"}
    assert lowest_cell(shown) == pytest.approx({"share": 0.7, "y": 0.3}, abs=0.11)
    assert "searched-effects" not in figures


@pytest.mark.slow
def test_arguments_that_are_not_plain_leave_the_parameters_as_they_are():
    study = tuned(Path(), "edge-gp", (5, 6), budget=8, max_runs=60)
    effects = study_argument_effects(study, study.outcome.findings)
    assert study.solvers["edge-gp"].at_size
    assert [each.at_largest_size for each in effects.arguments] == study.outcome.findings.effects
    assert [each.size for each in maps_of(study)] == [None]


@pytest.mark.slow
def test_fat_rls_over_two_sizes_shows_d_ini_and_k_at_each_and_beta_once():
    study = tuned(Path(), "fat-rls", (8, 12), budget=20, max_runs=300)
    effects = study_argument_effects(study, study.outcome.findings)
    assert {
        each.at_largest_size.parameter: (
            each.source.parameter,
            [(curve.effect.size, curve.effect.default) for curve in each.curves],
        )
        for each in effects.arguments
    } == {
        "d_ini": ("d_ini_ratio", [(8, 4), (12, 6)]),
        "beta": ("beta", [(None, 1.2)]),
        "k": ("k_ratio", [(8, 8), (12, 12)]),
    }
    ratios = {each.parameter for each in effects.stand_in_effects}
    assert ratios == {"d_ini_ratio", "d_ini_exponent", "k_ratio"}
    first, second, _ = (each.at_largest_size.parameter for each in effects.arguments)
    panels = [
        (each.size, each.x.effect.parameter, each.y.effect.parameter) for each in maps_of(study)
    ]
    assert panels == [(8, first, second), (12, first, second)]


def test_fat_rls_as_an_earlier_release_stored_it(tmp_path):
    study = stored_study(restored("2b9e5f8-sweep", tmp_path), "finished-n7-random-8")
    findings, solver = study.outcome.findings, study.solvers["fat-rls"]
    assert findings.pair_effect is None
    effects = study_argument_effects(study, findings)
    assert {each.parameter for each in effects.stand_in_effects} == {"d_ini_ratio", "k_ratio"}
    params = study.trials[study.outcome.race.challenger].config.params
    chosen = {
        each.at_largest_size.parameter: each.at_largest_size.chosen for each in effects.arguments
    }
    assert chosen == shown_arguments(solver, params, 7) | {"beta": params["beta"]}


@pytest.mark.slow
def test_a_study_without_a_stored_pair_says_so_and_one_without_a_model_gets_a_map(stepping):
    study, outcome = copy.copy(stepping), stepping.outcome
    study.outcome = replace(outcome, findings=replace(outcome.findings, pair_effect=None))
    figures, text = report_of(study)
    assert "heat-map" not in figures
    assert "stored no map data" in text
    assert "steps at n = 10" in labels_of(figures["effects"])
    study.outcome = replace(outcome, findings=None)
    axes = report_of(study)[0]["heat-map"].axes[0]
    assert {axes.get_xlabel(), axes.get_ylabel()} == {"steps", "y"}


@pytest.mark.slow
def test_the_figures_go_into_the_manuscript(stepping, tmp_path):
    for name, content in manuscript_files(study_blocks(stepping)).items():
        Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
    new = ["importance", "effects", "heat-map", "searched-effects"]
    assert compiled(tmp_path) == ["history", *new, "convergence", "route"]
