"""The report's section on what the parameters do, by the model and with its uncertainty."""

from functools import partial
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from arptune.reports.heat_map import heat_maps
from arptune.reports.pages import Block, Heading, Picture
from arptune.reports.plots.canvas import (
    COLUMN_INCHES,
    DEFAULTS_STYLE,
    GREY,
    INK,
    MOST_PRINTED_PANELS,
    POINT_STYLE,
    TUNED_STYLE,
    ShownFigure,
    add_legend_on_top,
    draw_picture,
    escape_label,
    legend_entries,
    make_panels,
    make_printed_panels,
    set_integer_ticks,
    set_listed_ticks,
    set_log_scale,
    split_into_parts,
)
from arptune.reports.plots.heat_map_plot import heat_map_picture
from arptune.reports.study_effects import (
    StudyEffects,
    has_log_axis,
    study_argument_effects,
    tuned_label,
    winner_or_challenger,
)
from arptune.stores.records import Effect, ModelEstimates, Study

_STANDARD_ERRORS = 2  # the half-width of bars and bands, in standard errors
_MOST_PANELS = 12
_DEFAULT_LINE: dict[str, Any] = DEFAULTS_STYLE | {
    "lw": 1,
    "ms": 6,
    "markevery": [1],
    "clip_on": False,
}
_IMPORTANCE_CAPTION = (
    "Importance: the points lost with a parameter at its worst value and the others as chosen, "
    f"± {_STANDARD_ERRORS} standard errors. A bar is hollow if no effect of that parameter can "
    "be told from noise."
)
_CURVES_CAPTION = (
    "The score at each value, less the score at the chosen one, with the others as chosen; "
    f"± {_STANDARD_ERRORS} standard errors. Lower is better. Where a gain is unsure, the choice "
    "stays nearer the default."
)
_AT_SIZES_NOTE = (
    " The score is the mean over all training sizes. A panel that names a size gives the values "
    "that the same configs have at that size."
)
_RATIOS_CAPTION = (
    "The same curves for the searched parameters from which the solver works out its arguments. "
    "Lower is better."
)


def is_visible_effect(effect: Effect) -> bool:
    """Whether an effect stands out from the noise, and is large enough to show in two decimals."""
    return effect.is_clear and max(abs(each.difference) for each in effect.differences) > 0.005


def effect_blocks(study: Study, findings: ModelEstimates) -> list[Block]:
    """The report's section on the parameters. It leads with the arguments that the solver gets."""
    heading = Heading("What the parameters do")
    if not findings.effects:
        return [heading, "The model has no searched parameter to describe."]
    sentence = (
        "This comes from a model of the search's runs, and holds for the training "
        f"instances. It puts one run's noise at {findings.noise:.2g} points. "
    )
    effects = study_argument_effects(study, findings)
    if not (clear := _clear_effects_text(effects)):
        return [
            heading,
            sentence + "It can tell no parameter's effect from that, so none is drawn.",
        ]
    tuned = tuned_label(study) if winner_or_challenger(study) else None
    if len(study.design.solvers) > 1:
        clear += f" The parameters are those of {study.label(effects.solver)}."
    if study.losing_challenger:
        clear += " The defaults stay, so the chosen values below are their best challenger's."
    importance = _IMPORTANCE_CAPTION
    if effects.stand_in_effects:
        importance += " The solver's arguments are above the line, and what decides them is below."
    curves = [curve.effect for each in effects.arguments for curve in each.curves]
    caption = _CURVES_CAPTION + (_AT_SIZES_NOTE if any(each.size for each in curves) else "")
    blocks: list[Block] = [
        heading,
        sentence + clear,
        draw_picture("importance", importance, partial(_importance_figure, effects)),
        _curves_picture("effects", caption, curves, tuned),
        _heat_map_block(study, findings, effects, tuned),
    ]
    if effects.stand_in_effects:
        blocks.append(
            _curves_picture("searched-effects", _RATIOS_CAPTION, effects.stand_in_effects, tuned)
        )
    return blocks


def _clear_effects_text(effects: StudyEffects) -> str:
    """The sentences that name the clear effects, or nothing if there is none."""
    arguments = [
        each.at_largest_size.parameter
        for each in effects.arguments
        if is_visible_effect(each.at_largest_size)
    ]
    ratios = ", ".join(
        each.parameter for each in effects.stand_in_effects if is_visible_effect(each)
    )
    if not arguments:
        return ratios and f"The effects that stand out from the noise: {ratios}."
    text = f"The effects that stand out from the noise: {', '.join(arguments)}."
    return text + (ratios and f" So do those of the parameters behind the arguments: {ratios}.")


def _heat_map_block(
    study: Study, findings: ModelEstimates, effects: StudyEffects, tuned: str | None
) -> Block:
    """The heat map, or a sentence on why there is none."""
    if maps := heat_maps(study, findings.pair_effect, effects):
        return heat_map_picture(maps, tuned)
    if len(findings.effects) == 1:
        return "There is no heat map, since the model has only one parameter to vary."
    return "There is no heat map, since the release that stored this study kept no data for one."


def _importance_figure(effects: StudyEffects) -> ShownFigure:
    bars = [each.at_largest_size for each in effects.arguments] + effects.stand_in_effects
    figure, (axes,) = make_panels(1, COLUMN_INCHES, 0.7 + 0.24 * len(bars))
    axes.barh(
        [escape_label(effect.parameter) for effect in bars],
        [effect.worst_value_cost.difference for effect in bars],
        xerr=[_STANDARD_ERRORS * effect.worst_value_cost.error for effect in bars],
        color=[GREY if is_visible_effect(effect) else "white" for effect in bars],
        edgecolor=INK,
    )
    if effects.stand_in_effects:
        axes.axhline(len(effects.arguments) - 0.5, c=GREY, lw=0.6)
    axes.invert_yaxis()
    axes.set_xlabel("points lost at the worst value")
    return figure


def _curves_picture(name: str, caption: str, effects: list[Effect], tuned: str | None) -> Picture:
    shown, draw = effects[:_MOST_PANELS], partial(_effects_figure, tuned=tuned)
    parts = [partial(draw, part, True) for part in split_into_parts(shown, MOST_PRINTED_PANELS)]
    return draw_picture(name, caption, partial(draw, shown, False), parts)


def _effects_figure(effects: list[Effect], for_print: bool, tuned: str | None) -> ShownFigure:
    count = len(effects)
    is_narrow = for_print or count == 1
    figure, all_axes = make_printed_panels(count) if is_narrow else make_panels(count, 3.2, 2.7)
    for axes in all_axes[1:]:
        axes.sharey(all_axes[0])
    for axes, effect in zip(all_axes, effects, strict=True):
        _draw_effect(axes, effect, tuned)
    figure.supylabel("points against the choice", fontsize=10)
    if legend := legend_entries(*all_axes):
        add_legend_on_top(figure, legend)
    return figure


def _draw_effect(axes: Axes, effect: Effect, tuned: str | None) -> None:
    means = np.array([each.difference for each in effect.differences])
    margins = _STANDARD_ERRORS * np.array([each.error for each in effect.differences])
    places = effect.values
    if effect.listed:
        places = list(range(len(effect.values)))
        axes.errorbar(places, means, margins, c=INK, ls="", marker="D", ms=3)
        set_listed_ticks(axes.xaxis, effect.values)
        axes.set_xlim(-0.5, len(places) - 0.5)
    else:
        axes.fill_between(places, means - margins, means + margins, color=GREY, alpha=0.3, lw=0)
        axes.plot(places, means, c=INK)
        if has_log_axis(effect):
            set_log_scale(axes)
        elif isinstance(effect.chosen, int):
            set_integer_ticks(axes.xaxis)

    def place_of(value: Any) -> float:
        return effect.values.index(value) if effect.listed else value

    axes.axhline(0, c=GREY, lw=0.6)
    if effect.default is not None and (not effect.listed or effect.default in effect.values):
        axes.axvline(place_of(effect.default), label="defaults", **_DEFAULT_LINE)
    if tuned:
        axes.plot(place_of(effect.chosen), 0, label=tuned, **TUNED_STYLE | POINT_STYLE)
    axes.set_xlabel(
        escape_label(effect.parameter) + (f" at n = {effect.size}" if effect.size else "")
    )
