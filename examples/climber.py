"""A wrapper that lets arptune run climber.c, a solver written in C.

Compile the program first, in this folder: cc -o climber climber.c
"""

from pathlib import Path
from subprocess import PIPE, Popen

import arptune

PROGRAM = Path(__file__).with_name("climber")


def search(budget, rng, reach):
    route, objective = budget.start(rng)
    command = [PROGRAM, rng.integers(2**31), budget.remaining, reach, objective, *route]
    with Popen(list(map(str, command)), stdin=PIPE, stdout=PIPE, text=True) as program:
        for line in program.stdout:
            print(budget.evaluate(map(int, line.split())), file=program.stdin, flush=True)
    if program.returncode:
        raise RuntimeError(f"climber ended with status {program.returncode}")


solver = arptune.Solver(search, [arptune.Integer("reach", 3, low=1, high=9)])
