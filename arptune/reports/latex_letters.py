"""Any text as LaTeX that pdflatex compiles with the fonts of a basic installation.

`typesettable_text` replaces each character that those fonts lack, and `latex_text` then escapes the
rest. No package is needed, so the result can be pasted into any paper.
"""

import re
import unicodedata
from functools import cache


def _parse_replacements(entries: str, form: str = "%s") -> dict[str, str]:
    """Parse entries that are separated by spaces into a replacement for each character.

    Each entry is a character, followed by the text that goes into `form` in its place.
    """
    return {entry[0]: form % entry[1:] for entry in entries.split()}


# LaTeX's default encoding lacks these letters, but it always has the encoding T1 at hand.
_IN_T1 = r"{\fontencoding{T1}\selectfont\%s}"
_MATHEMATICS = (
    "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi "
    "πpi ρrho ςvarsigma σsigma τtau υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda "
    "ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ϵepsilon ϑvartheta ϕphi ∆Delta ℓell "
    "▲blacktriangle ▼blacktriangledown ≤leq ≥geq ≈approx ≠neq ∞infty ★bigstar ±pm ×times ·cdot "
    "→rightarrow ←leftarrow ↔leftrightarrow ↑uparrow ↓downarrow ⇒Rightarrow √surd ∈in ∑Sigma "
    "∂partial ∇nabla ′prime ✓checkmark"
)
_DIGITS = "0123456789+-"
_ESCAPES = {
    **{each: each for each in map(chr, range(0x20, 0x7F))},
    **{each: each for each in "¡¢£¤¥¦§¨©ª¬®¯°´µ¶¸º¼½¾¿÷ÆæØøßŁłŒœı—‘’“”†‡•…‰€№™"},
    **{each: "\\" + each for each in "&%$#_{}"},
    **{each: f"{{{each}}}" for each in "[]*`"},
    **_parse_replacements("\\backslash ~asciitilde ^asciicircum <less >greater |bar", r"\text%s{}"),
    **_parse_replacements("–-- −$-$ ‐- ‑-"),
    **_parse_replacements(
        "ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX ο$o$"
    ),  # Greek letters that look Latin
    **_parse_replacements(_MATHEMATICS, "$\\%s$"),
    **_parse_replacements("ÐDH ðdh ÞTH þth ĐDJ đdj ŊNG ŋng", _IN_T1),
    **_parse_replacements(
        "«guillemotleft »guillemotright ‹guilsinglleft ›guilsinglright „quotedblbase", _IN_T1
    ),
    **{a: f"$^{{{b}}}$" for a, b in zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", _DIGITS, strict=True)},
    **{a: f"$_{{{b}}}$" for a, b in zip("₀₁₂₃₄₅₆₇₈₉₊₋", _DIGITS, strict=True)},
}
# Accent commands by combining mark. LaTeX can set one accent above a letter, and one below it.
_ACCENTS_ABOVE = _parse_replacements(
    "\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030ar \u030bH \u030cv",
    r"\%s{%%s}",
)
_ACCENTS_BELOW = _parse_replacements("\u0323d \u0326textcommabelow \u0327c \u0331b", r"\%s{%%s}")
_ACCENTS_BELOW["\u0328"] = _IN_T1 % "k{%s}"
_CYRILLIC = _parse_replacements(
    "аa бb вv гg ґg дd ђdj еe єye ёyo жzh зz иi іi їyi йy јj кk лl љlj мm нn њnj оo пp рr сs тt "
    "ћc уu фf хkh цts чch џdz шsh щshch ъ' ыy ь' эe юyu яya"
)
_LATIN_SPELLINGS = _CYRILLIC | {
    each.upper(): latin.capitalize() for each, latin in _CYRILLIC.items()
}
_LATIN_SPELLINGS |= _parse_replacements("ĦH ħh ŦT ŧt")


def latex_text(text: str) -> str:
    """LaTeX that prints the text as it is, but for the characters that `typesettable_text`
    replaces."""
    text = re.sub(
        r"(?<![^\s(])-(?=\d)", "−", typesettable_text(text)
    )  # a number's sign is no hyphen
    apart = re.split(r"(?<=-)(?=-)", text)  # and two hyphens are no dash
    latex = "{}".join("".join(_character_latex(each) or "" for each in part) for part in apart)
    return latex.replace("]}{[}U+", r"]}\hfil\penalty100\hfilneg{[}U+")  # a line may end there


def typesettable_text(text: str) -> str:
    """The text with a substitute for each character that pdflatex cannot typeset."""
    return "".join(
        each if _character_latex(each) else _substitute_for(each) for each in _normalise_text(text)
    )


def substitutes_for_untypesettable(text: str) -> dict[str, str]:
    """The substitutes that `typesettable_text` makes in a text, by character."""
    return {
        each: _substitute_for(each) for each in _normalise_text(text) if not _character_latex(each)
    }


def _normalise_text(text: str) -> str:
    """Join letters with their accents, and turn each kind of white space into a space."""
    return re.sub(r"\s", " ", unicodedata.normalize("NFC", text))


@cache
def _character_latex(character: str) -> str | None:
    """The LaTeX for one character, or None if the fonts lack it."""
    if character in _ESCAPES:
        return _ESCAPES[character]
    letter, *marks = list(unicodedata.normalize("NFD", character))
    above = [_ACCENTS_ABOVE[mark] for mark in marks if mark in _ACCENTS_ABOVE]
    below = [_ACCENTS_BELOW[mark] for mark in marks if mark in _ACCENTS_BELOW]
    is_latin = letter.isascii() and letter.isalpha()
    if not is_latin or len(above) > 1 or len(above) + len(below) < len(marks):
        return None
    if character < "\u0180" and "\u0328" not in marks:  # LaTeX reads these from UTF-8
        return character
    latex = f"\\{letter}" if above and letter in "ij" else letter  # the accent replaces the dot
    for accent in above + below:
        latex = accent % latex
    return latex


def _substitute_for(character: str) -> str:
    """The stand-in for a character that the fonts lack.

    It is a Latin spelling, the letter with fewer accents, a plain form, or else its code point.
    """
    if character in _LATIN_SPELLINGS:
        return _LATIN_SPELLINGS[character]
    plain = unicodedata.normalize("NFKD", character)
    while plain.strip():
        composed = unicodedata.normalize("NFC", plain)
        if all(map(_character_latex, composed)) or composed in _LATIN_SPELLINGS:
            return _LATIN_SPELLINGS.get(composed, composed)
        if not unicodedata.combining(plain[-1]) or not character.isalpha():
            break
        plain = plain[:-1]
    return f"[U+{ord(character):04X}]"
