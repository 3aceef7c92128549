"""Tests that any character can be turned into LaTeX that compiles."""

import sys
from pathlib import Path

import pytest

from arptune.reports.comparison_folder import write_folder
from arptune.reports.latex_letters import substitutes_for_untypesettable, typesettable_text
from arptune.reports.manuscript import manuscript_files
from arptune.reports.pages import Method
from arptune.reports.tables import Table
from tests.support.latex import compiled


@pytest.mark.slow
def test_every_character_compiles_in_a_cell_a_heading_a_caption_and_a_paragraph(tmp_path):
    everything = map(chr, range(sys.maxunicode // 8))
    # The others become code points, of which the longest texts below are full.
    text = "".join(
        each for each in everything if each < "\u0500" or "[U+" not in typesettable_text(each)
    )
    parts = [text[first : first + 150] for first in range(0, len(text), 150)]
    tables = [Table(part, [part[:20], "b"], [[part, "1"]], bold={(0, 0)}) for part in parts]
    long = "算" * 200
    tables += [Table(long, [long] * 12, [[long] + ["1"] * 11] * 3, note=long * 2)]
    tables += [Table("empty lines\n\n", ["\udc80"], [["a\n\nb"], ["\u0301"], [""]])]
    write_folder(tmp_path, manuscript_files([Method([long, "a\0b\u200d"]), *tables]))
    compiled(tmp_path, may_overflow=True)  # a word of 150 letters is wider than the page
    assert b"Missing character" not in Path("preview.log").read_bytes()


def test_only_what_cannot_be_typeset_is_substituted():
    assert substitutes_for_untypesettable("Dąbrowski Þór Ștefan Đặng e\u0301 ΑΩς x² «a» ≤ ±") == {}
    assert typesettable_text("Щукин ﬁ ά ơ 中\x07") == "Shchukin fi α o [U+4E2D][U+0007]"
