"""Tests that an edit changes the fingerprint of a solver in memory, and that nothing else does."""

import json
import subprocess
import sys
from pathlib import Path

WRAPPER = """
class Plus:
    def __init__(self, inner, extra): self.NAME, self.extra = inner, extra
    def __call__(self, n): return self.NAME(n) + self.extra
count = Plus(lambda n: 2, GAP)
"""
# With the first text in its gap, count(7) is 2. With the second, it is 3.
EDITS = {
    "not in": ("def count(n): return 2 if n GAP (7, 8) else 3", "in", "not in"),
    "is not": ("def count(n): return 2 + (n GAP None)", "is", "is not"),
    "keywords": ("pick = lambda a, b: a\ndef count(n): return pick(GAP)", "a=2, b=3", "b=2, a=3"),
    "beside func": (WRAPPER.replace("NAME", "func"), "0", "1"),
    "beside __wrapped__": (WRAPPER.replace("NAME", "__wrapped__"), "0", "1"),
    "a function's attribute": ("def count(n): return count.value\ncount.value = GAP", "2", "3"),
    "a factory": ("table = defaultdict(lambda: GAP)\ndef count(n): return table[n]", "2", "3"),
    "a submodule": ("import pkg.moves\ndef count(n): return pkg.moves.COUNT # GAP", "", ""),
    "a pattern": ("p = re.compile('GAP')\ndef count(n): return len(p.findall('aabbb'))", "a", "b"),
    "an unpacking": ("def count(n):\n GAP = 2, 9, 3\n return a", "a, *b", "*b, a"),
    "a conversion": ("def count(n): return len(f'{chr(10)!GAP}') // 3 + 2", "s", "r"),
    "a dict's own field": (
        "class Table(dict): pass\nt = Table()\nt.size = GAP\ndef count(n): return t.size",
        "2",
        "3",
    ),
    "a set's own field": (
        "class Bag(set): pass\nb = Bag('xyz')\nb.size = GAP\ndef count(n): return b.size",
        "2",
        "3",
    ),
    "a metaclass": (
        "class M(type): size = GAP\nclass B(metaclass=M): pass\ndef count(n): return B.size",
        "2",
        "3",
    ),
    "a cached property": (
        "class B:\n @cached_property\n def x(self): return GAP\ndef count(n): return B().x",
        "2",
        "3",
    ),
    "a registered type": (
        "@singledispatch\ndef count(n): return 3\ncount.register(GAP, lambda n: 2)",
        "int",
        "str",
    ),
    "a dict's view": ("keys = {GAP: 0}.keys()\ndef count(n): return min(keys)", "2", "3"),
    "a made-up module": (
        "m = types.ModuleType('m')\nm.size = GAP\ndef count(n): return m.size",
        "2",
        "3",
    ),
    "an enum's value": (
        "class Size(enum.Enum): A = GAP\ndef count(n): return Size.A.value",
        "2",
        "3",
    ),
}
# Each source runs as the cells of a notebook do. It prints count(7) by a copy that has been sent.
DIGEST = """
import enum, json, pickle, re, sys, types
from collections import defaultdict
from functools import cached_property, singledispatch
from pathlib import Path
import arptune
from arptune.user_code.in_memory import pickle_solver
from arptune.user_code.checksums import code_checksums

found = []
for number, (moves, *cells) in enumerate(json.load(sys.stdin)):
    Path("pkg/moves.py").write_text(moves)
    sys.modules.pop("pkg.moves", None)
    for cell in cells:
        exec(compile(cell, f"cell-{number}", "exec"))
    mine = arptune.Solver(lambda budget, rng: count(7))
    digests = code_checksums({"__main__:mine": mine})
    found.append([digests, pickle.loads(pickle_solver("mine", mine)).search(0, 0)])
print(json.dumps(found))
"""


def digests_and_counts(notebooks):
    Path("pkg").mkdir(exist_ok=True)
    Path("pkg/__init__.py").touch()
    command = [sys.executable, "-B", "-c", DIGEST]
    return json.loads(subprocess.check_output(command, input=json.dumps(notebooks).encode()))


def test_each_edit_changes_the_checksum_and_a_restart_does_not():
    notebooks = [
        [f"COUNT = {count}", source.replace("GAP", text)]
        for source, *texts in EDITS.values()
        for count, text in zip((2, 3), texts, strict=True)
    ]
    found = digests_and_counts(notebooks)
    assert [count for _, count in found] == [2, 3] * len(EDITS)
    pairs = zip(EDITS, found[::2], found[1::2], strict=True)
    assert [edit for edit, before, after in pairs if before[0] == after[0]] == []
    assert digests_and_counts(notebooks) == found


def test_comments_and_moved_cells_are_no_edit():
    imports = "import math\n"
    function = (
        "def count(n):\n try:\n  return math.isqrt(n) if n else 0\n except OSError:\n  pass\n"
    )
    commented = "# Why.\n\n" + function.replace(" try:", " 'A docstring.'\n # How.\n try:")
    cells = [[imports + function], [imports, function], [function, imports], [imports, commented]]
    first, *others = digests_and_counts([["", *each] for each in cells])
    assert others == [first] * 3
