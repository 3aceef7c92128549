"""The report's section on what the parameters do, by the model and with its uncertainty."""

from functools import partial
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from arptune.base.errors import list_text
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
    "The importance of each parameter. A bar shows by how many points the score gets worse if that "
    "parameter changes from its chosen value to its worst searched value, while the other "
    "parameters stay as chosen. A longer bar means a more important parameter. The error bars show "
    f"±{_STANDARD_ERRORS} standard errors. A bar is hollow if the parameter's effect does not "
    "stand out from the noise."
)
_DIVIDING_LINE_NOTE = (
    " The bars above the horizontal line are the solver's arguments. The bars below the line are "
    "the searched parameters from which those arguments are computed."
)
_HOW_TO_READ_CURVES = (
    "Each panel shows how the estimated score changes if one value moves away from the chosen "
    "value, while the other parameters stay as chosen. The difference is in points, and negative "
    f"is better. A grey band or an error bar shows ±{_STANDARD_ERRORS} standard errors."
)
_CURVES_CAPTION = (
    f"The effect of each parameter on the score. {_HOW_TO_READ_CURVES} The chosen value need not "
    "be the lowest point of a curve, because "
)
_AT_SIZES_NOTE = (
    " If a panel names a size n, its x-axis gives the argument at that size, but its y-axis is "
    "still the mean over all training sizes."
)
_RATIOS_CAPTION = (
    "The effects of the searched parameters from which the solver's arguments are computed. "
    f"{_HOW_TO_READ_CURVES}"
)


def is_visible_effect(effect: Effect) -> bool:
    """Whether an effect stands out from the noise, and is large enough to show in two decimals."""
    return effect.is_clear and max(abs(each.difference) for each in effect.differences) > 0.005


def effect_blocks(study: Study, findings: ModelEstimates) -> list[Block]:
    """The report's section on the parameters. It leads with the arguments that the solver gets."""
    heading = Heading("What the parameters do")
    if not findings.effects:
        return [heading, "There are no effects to show, because no parameter was varied."]
    sentence = (
        "The estimates in this section come from a model of the search's runs, and hold for the "
        "training instances. According to the model, the noise in one run's score has a standard "
        f"deviation of {findings.noise:.2g} points. "
    )
    effects = study_argument_effects(study, findings)
    if not (clear := _clear_effects_text(effects)):
        return [
            heading,
            sentence + "No parameter's effect stands out from this noise, so none is drawn.",
        ]
    tuned = tuned_label(study) if winner_or_challenger(study) else None
    if len(study.design.solvers) > 1:
        clear += f" The figures show the parameters of {study.label(effects.solver)}."
    if study.losing_challenger:
        clear += (
            " The study kept the defaults, so “chosen” in these figures refers to the values "
            "of the best challenger."
        )
    importance = _IMPORTANCE_CAPTION
    if effects.stand_in_effects:
        importance += _DIVIDING_LINE_NOTE
    curves = [curve.effect for each in effects.arguments for curve in each.curves]
    caption = _CURVES_CAPTION + (
        "the study stays nearer to the default where a gain is uncertain."
        if study.design.sampler == "model"
        else "the study could only choose a config that it had run."
    )
    caption += _AT_SIZES_NOTE if any(each.size for each in curves) else ""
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
    ratios = [each.parameter for each in effects.stand_in_effects if is_visible_effect(each)]
    if not (named := arguments or ratios):
        return ""
    text = f"The effects that stand out from the noise are those of {list_text(named)}."
    if arguments and ratios:
        text += (
            " Among the parameters from which the arguments are computed, the same holds for "
            f"{list_text(ratios)}."
        )
    return text


def _heat_map_block(
    study: Study, findings: ModelEstimates, effects: StudyEffects, tuned: str | None
) -> Block:
    """The heat map, or a sentence on why there is none."""
    if maps := heat_maps(study, findings.pair_effect, effects):
        return heat_map_picture(maps, tuned)
    if len(findings.effects) == 1:
        return "There is no heat map, since the model has only one parameter to vary."
    return "There is no heat map, since an earlier release ran this study and stored no map data."


def _importance_figure(effects: StudyEffects) -> ShownFigure:
    bars = [each.at_largest_size for each in effects.arguments] + effects.stand_in_effects
    figure, (axes,) = make_panels(1, COLUMN_INCHES, 0.85 + 0.24 * len(bars))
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
    axes.set_xlabel(
        "difference of the worst from the chosen value,\nin points (negative is better)", fontsize=9
    )
    return figure


def _curves_picture(name: str, caption: str, effects: list[Effect], tuned: str | None) -> Picture:
    shown, draw = effects[:_MOST_PANELS], partial(_effects_figure, tuned=tuned)
    if tuned:
        caption += " The blue circle marks the chosen value."
    if len(effects) > _MOST_PANELS:
        caption += f" The figure shows the first {_MOST_PANELS} of {len(effects)} panels."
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
    label = "difference from the chosen value,\nin points (negative is better)"
    figure.supylabel(label, fontsize=9, multialignment="center")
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
