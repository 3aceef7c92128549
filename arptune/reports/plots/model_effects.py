"""What the parameters do, by the model and with its uncertainty."""

from functools import partial
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from arptune.reports.pages import Block, Heading
from arptune.reports.plots.canvas import (
    COLUMN,
    GREY,
    MOST_PRINTED_PANELS,
    ShownFigure,
    colour,
    in_parts,
    labelled_in,
    legend_on_top,
    literal,
    log_scale,
    panels,
    picture,
    printed_panels,
    whole_ticks,
)
from arptune.stores.records import Effect, Findings

_ERRORS = 2  # the half-width of bars and bands, in standard errors
_MOST_PANELS = 12


def is_clear(effect: Effect) -> bool:
    return effect.is_clear and max(abs(each.difference) for each in effect.differences) > 0.005


def effect_blocks(findings: Findings) -> list[Block]:
    heading = Heading("What the parameters do")
    if not findings.effects:
        return [heading, "The model has no searched parameter to describe."]
    sentence = (
        "This comes from a model of the search's runs, and holds for the training "
        f"instances. It puts one run's noise at {findings.noise:.2g} points. "
    )
    if not (clear := [effect.parameter for effect in findings.effects if is_clear(effect)]):
        return [
            heading,
            sentence + "It can tell no parameter's effect from that, so none is drawn.",
        ]
    importance = (
        "Importance: the points lost with a parameter at its worst value and the others as chosen, "
        f"± {_ERRORS} standard errors. A bar is hollow if no effect of that parameter can be told "
        "from noise."
    )
    curves = (
        "The score at each value, less the score at the chosen one, with the others as chosen; "
        f"± {_ERRORS} standard errors. Lower is better. Where a gain is unsure, the choice stays "
        "nearer the default."
    )
    shown = findings.effects[:_MOST_PANELS]
    parts = [partial(_effects_figure, part, True) for part in in_parts(shown, MOST_PRINTED_PANELS)]
    return [
        heading,
        sentence + f"The effects that stand out from it: {', '.join(clear)}.",
        picture("importance", importance, partial(_importance_figure, findings.effects)),
        picture("effects", curves, partial(_effects_figure, shown, False), parts),
    ]


def _importance_figure(effects: list[Effect]) -> ShownFigure:
    figure, (axes,) = panels(1, COLUMN, 0.7 + 0.24 * len(effects))
    axes.barh(
        [literal(effect.parameter) for effect in effects],
        [effect.importance.difference for effect in effects],
        xerr=[_ERRORS * effect.importance.error for effect in effects],
        color=[colour(5) if is_clear(effect) else "white" for effect in effects],
        edgecolor=colour(0),
    )
    axes.invert_yaxis()
    axes.set_xlabel("points lost at the worst value")
    return figure


def _effects_figure(effects: list[Effect], for_print: bool) -> ShownFigure:
    count = len(effects)
    figure, all_axes = printed_panels(count) if for_print else panels(count, 3.2, 2.7)
    for axes in all_axes[1:]:
        axes.sharey(all_axes[0])
    for axes, effect in zip(all_axes, effects, strict=True):
        _draw_effect(axes, effect)
    figure.supylabel("points against the choice", fontsize=10)
    legend_on_top(figure, labelled_in(*all_axes))
    return figure


def _draw_effect(axes: Axes, effect: Effect) -> None:
    means = np.array([each.difference for each in effect.differences])
    margins = _ERRORS * np.array([each.error for each in effect.differences])
    places = effect.values
    if effect.listed:
        places = list(range(len(effect.values)))
        axes.errorbar(places, means, margins, c=colour(0), ls="", marker="o", ms=4)
        names = list(map(literal, effect.values))
        slant: dict[str, Any] = {"rotation": 35, "ha": "right", "rotation_mode": "anchor"}
        axes.set_xticks(places, names, **(slant if len(" ".join(names)) > 20 else {}))
        axes.set_xlim(-0.5, len(places) - 0.5)
    else:
        axes.fill_between(
            places, means - margins, means + margins, color=colour(0), alpha=0.2, lw=0
        )
        axes.plot(places, means, c=colour(0))
        if effect.log and places[-1] >= 10 * places[0]:
            log_scale(axes)
        elif isinstance(effect.chosen, int):
            whole_ticks(axes.xaxis)

    def place_of(value: Any) -> float:
        return effect.values.index(value) if effect.listed else value

    axes.axhline(0, c=GREY, lw=0.6)
    if effect.default is not None and (not effect.listed or effect.default in effect.values):
        axes.axvline(place_of(effect.default), c=colour(1), lw=1, ls="--", label="default")
    axes.plot(place_of(effect.chosen), 0, "o", c=colour(2), ms=8, label="chosen")
    axes.set_xlabel(literal(effect.parameter))
