"""The colours, styles and layout functions that all plots share.

Figures are made without pyplot, which holds global state.
"""

import io
import math
import textwrap
import warnings
from collections.abc import Callable, Sequence
from typing import Any, Literal, TypeVar

from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.axis import Axis, XAxis
from matplotlib.figure import Figure
from matplotlib.ticker import FormatStrFormatter, LogLocator, MaxNLocator, NullFormatter

from arptune.base.optional_work import warn_on_failure
from arptune.reports.pages import Picture
from arptune.solver_interface.parameters import value_text

# Okabe and Ito's palette, which colour-blind readers can tell apart.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
GREY, INK = "#8a8f98", "#444444"
DEFAULTS_STYLE: dict[str, Any] = {"c": COLOURS[1], "marker": "s", "ls": "--"}
"""How the defaults look in every figure of a study or a sweep: vermilion, square and dashed."""
TUNED_STYLE: dict[str, Any] = {"c": COLOURS[0], "marker": "o", "ls": "-"}
"""How the tuned config looks there, or the best challenger where the defaults stay: blue, round
and solid. Nothing else in those figures has either colour."""
POINT_STYLE: dict[str, Any] = {
    "ls": "",
    "ms": 8,
    "mec": "white",
    "mew": 1,
    "zorder": 4,
    "clip_on": False,
}
"""Added to either style, this makes a single mark that stands out from what lies below it."""
COLUMN_INCHES = 4.4
"""The width of a figure for print. In a column of 3.4 inches, text of 9 points comes out at 7."""
MOST_PRINTED_PANELS = 10
LETTER_INCHES = 0.068
"""The width of an average letter of 9 points."""
_MARKERS, _DASHES = "os^DvPX<>*hd", ("-", "--", "-.", ":", (0, (5, 1, 1, 1, 1, 1)))
# Publishers refuse Type 3 fonts. With no date and no random ids, equal figures are equal files.
_VECTOR_SETTINGS: Any = {"pdf.fonttype": 42, "svg.hashsalt": "arptune"}
_UNDATED = {"pdf": {"CreationDate": None}, "svg": {"Date": None}}
Item = TypeVar("Item")


class ShownFigure(Figure):
    """A matplotlib figure that a notebook displays even where pyplot was never imported."""

    def _repr_png_(self) -> bytes:
        return png_bytes(self)

    def vector_files(self) -> dict[str, bytes]:
        """The figure as PDF and as SVG, by suffix."""
        files = {}
        with rc_context(_VECTOR_SETTINGS):
            for form, metadata in _UNDATED.items():
                files[form] = _save_to_bytes(self, format=form, metadata=metadata)
                self.set_layout_engine("none")  # it is laid out now
        return files


Drawing = Callable[[], ShownFigure]


def draw_png(draw: Drawing) -> bytes:
    """Draw a figure as PNG. One that cannot be drawn gives a warning and no bytes."""
    with warn_on_failure("A plot could not be drawn, and is left out"):
        return png_bytes(draw())
    return b""


def draw_picture(
    name: str, caption: str, draw: Drawing, for_print: Sequence[Drawing] = ()
) -> Picture:
    """Draw a figure as a block of a report.

    `for_print` draws it for a paper, and is needed where `draw` is wider than a column.
    """
    return Picture(draw_png(draw), caption, name, for_print or [draw])


def curve_style(index: int) -> dict[str, Any]:
    """The style of the curve with that index. Its marker and dashes tell it apart in grey too."""
    marker, dashes = _MARKERS[index % len(_MARKERS)], _DASHES[index % len(_DASHES)]
    return {"c": palette_colour(index), "marker": marker, "ls": dashes}


def palette_colour(index: int) -> str:
    return COLOURS[index % len(COLOURS)]


def make_panels(
    count: int, width: float, height: float, across: int = 3
) -> tuple[ShownFigure, list[Axes]]:
    """Make a figure with a grid of `count` panels, each of that size in inches."""
    across = min(across, count)
    down = math.ceil(count / across)
    figure = ShownFigure(figsize=(width * across, height * down), layout="constrained")
    axes = [figure.add_subplot(down, across, index + 1) for index in range(count)]
    for each in axes:
        each.spines[["top", "right"]].set_visible(False)
        each.tick_params(labelsize=9)
    return figure, axes


def make_printed_panels(count: int) -> tuple[ShownFigure, list[Axes]]:
    """Make a figure as wide as a paper's column, with its panels two abreast."""
    return make_panels(count, COLUMN_INCHES / min(count, 2), 1.6 if count > 2 else 2.3, across=2)


def split_into_parts(items: Sequence[Item], most: int) -> list[list[Item]]:
    return [list(items[first : first + most]) for first in range(0, len(items), most)]


def add_legend_on_top(figure: Figure, entries: dict[str, Any]) -> None:
    """Add a legend above the panels, in as many columns as fit. The figure grows to hold it.

    `entries` has the handles by their labels.
    """
    width, height = figure.get_size_inches()
    labels = [textwrap.fill(label, int((width - 1) / LETTER_INCHES)) for label in entries]
    widest = max(len(line) for label in labels for line in label.split("\n"))
    rows = math.ceil(len(labels) / max(int(width / (0.65 + LETTER_INCHES * widest)), 1))
    figure.legend(
        entries.values(),
        labels,
        loc="outside upper center",
        ncols=math.ceil(len(labels) / rows),
        frameon=False,
        fontsize=9,
        handlelength=2.8,
        columnspacing=1,
    )
    figure.set_size_inches(width, height + 0.2 * (rows + "".join(labels).count("\n")))


def legend_entries(*all_axes: Axes) -> dict[str, Any]:
    """The handles of everything in these panels that has a label, by that label."""
    pairs = (zip(*axes.get_legend_handles_labels(), strict=True) for axes in all_axes)
    return {label: handle for own in pairs for handle, label in own}


def set_log_scale(axes: Axes, which: Literal["x", "y"] = "x") -> None:
    """Give an axis a log scale, with plain numbers at its ticks."""
    axes.set(**{f"{which}scale": "log"})
    axis = axes.xaxis if which == "x" else axes.yaxis
    axis.set_major_locator(LogLocator(subs=(1, 3)))
    axis.set_major_formatter(FormatStrFormatter("%g"))
    axis.set_minor_formatter(NullFormatter())


def set_integer_ticks(axis: Axis) -> None:
    axis.set_major_locator(MaxNLocator("auto", integer=True, min_n_ticks=1, steps=[1, 2, 5, 10]))


def set_listed_ticks(axis: Axis, values: Sequence[Any]) -> None:
    """Name the places 0, 1, 2 and so on after a parameter's listed values."""
    names = [escape_label(value_text(value)) for value in values]
    slant: dict[str, Any] = {"rotation": 35, "ha": "right", "rotation_mode": "anchor"}
    is_crowded = isinstance(axis, XAxis) and len(" ".join(names)) > 20
    axis.set_ticks(range(len(names)), names, **(slant if is_crowded else {}))


def escape_label(text: object) -> str:
    """Escape text so that matplotlib neither reads it as mathematics nor drops it from a legend."""
    escaped = str(text).replace("$", r"\$")
    return f" {escaped}" if escaped.startswith("_") else escaped


def png_bytes(figure: Figure) -> bytes:
    dpi = max(110, round(750 / figure.get_figwidth()))
    return _save_to_bytes(figure, format="png", dpi=dpi, pil_kwargs={"compress_level": 3})


def _save_to_bytes(figure: Figure, **options: Any) -> bytes:
    out = io.BytesIO()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)  # a name in a script that the font lacks
        figure.savefig(out, **options)
    return out.getvalue()
