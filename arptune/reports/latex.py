"""Tables and figures as LaTeX that pdflatex compiles. Users' text stays text."""

import re
import textwrap

from arptune.reports.tables import Table

PACKAGES = r"\usepackage{amssymb,booktabs,graphicx}"
_MOST_ROWS = 36  # a table cannot break across pages, so a longer one becomes several
_HEADING_WIDTH, _CELL_WIDTH = 14, 56  # in letters
_GREEK = (
    "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi "
    "πpi ρrho σsigma τtau υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi "
    "ΣSigma ΦPhi ΨPsi ΩOmega"
)
_SIGNS = "▲blacktriangle ▼blacktriangledown ≤leq ≥geq ≈approx ≠neq ∞infty ★bigstar"
_ESCAPES = {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "[": "{[}",
    "]": "{]}",
    "*": "{*}",
    "–": "--",
    "−": "$-$",
    **{character: "\\" + character for character in "&%$#_{}"},
    **{each[0]: f"$\\{each[1:]}$" for each in f"{_GREEK} {_SIGNS}".split()},
}


def latex_text(text: str) -> str:
    text = re.sub(r"(?<![^\s(])-(?=\d)", "−", text)  # a number's sign is no hyphen
    apart = re.split(r"(?<=-)(?=-)", text)  # and two hyphens are no dash
    return "{}".join("".join(_ESCAPES.get(each, each) for each in part) for part in apart)


def latex_tables(tables: list[Table]) -> str:
    floats = (each for table in tables for each in _floats(table))
    return "\n".join([f"% Needs {PACKAGES}.", *floats])


def _floats(table: Table) -> list[str]:
    _, *cells = table.cells(_cell, r"\textbf{%s}")
    header, *rows = (" & ".join(row) + r" \\" for row in [map(_heading, table.header), *cells])
    columns = "l" * table.text_columns + "r" * (len(table.header) - table.text_columns)
    title = table.title[:1].upper() + table.title[1:]
    floats = []
    for first in range(0, max(len(rows), 1), _MOST_ROWS):
        caption = f"{title}, continued." if first else f"{title}. {table.note}"
        lines = [
            *([r"\clearpage"] if first else []),  # LaTeX can hold back only so many floats
            r"\begin{table}[htbp]",
            r"\centering",
            rf"\caption{{{latex_text(caption)}}}",
            r"\smallskip",
            r"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{% only if too wide",
            rf"\begin{{tabular}}{{{columns}}}",
            *(r"\toprule", header, r"\midrule", *rows[first : first + _MOST_ROWS], r"\bottomrule"),
            r"\end{tabular}}",
            r"\end{table}",
        ]
        floats.append("\n".join(lines) + "\n")
    return floats


def _heading(text: str) -> str:
    return _wrapped(text, _HEADING_WIDTH, r"\shortstack[r]{%s}")


def _cell(text: str) -> str:
    return _wrapped(text, _CELL_WIDTH, r"\begin{tabular}[t]{@{}l@{}}%s\end{tabular}")


def _wrapped(text: str, width: int, stack: str) -> str:
    """Long text takes several lines, or its table would be scaled down until it is illegible."""
    lines = list(map(latex_text, textwrap.wrap(text, width, break_long_words=False)))
    return stack % r"\\".join(lines) if len(lines) > 1 else "".join(lines)


def latex_figure(file: str, caption: str) -> str:
    lines = [
        r"\begin{figure}[tbp]",
        r"\centering",
        rf"\includegraphics[width=\linewidth,height=0.85\textheight,keepaspectratio]{{{file}}}",
        rf"\caption{{{latex_text(caption)}}}",
        r"\end{figure}",
    ]
    return "\n".join(lines) + "\n"
