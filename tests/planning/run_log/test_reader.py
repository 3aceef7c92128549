"""Tests that a file of runs in any usual layout is read, or gets an error that names the line."""

import bz2
import gzip
import io
import lzma
import random
import zipfile

import numpy as np
import pytest

import arptune
from arptune.planning.run_log import reader
from tests.support.run_logs import (
    INSTANCES,
    as_text,
    changed,
    imported,
    log_rows,
    planned,
    random_run,
    results,
    saved,
    without,
)


def numbers(route):
    return list(map(int, route.split()))


def routes_as(write):
    return changed(log_rows(), "x", lambda route: write(numbers(route)))


def zipped(*texts):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for number, text in enumerate(texts):
            archive.writestr(f"{number}.csv", text)
    return out.getvalue()


def clean():
    return as_text(log_rows())


def with_line(number, old, new):
    lines = clean().splitlines()
    assert old in lines[number - 1]
    lines[number - 1] = lines[number - 1].replace(old, new, 1)
    return "\n".join(lines)


def with_cell(line, column, value):
    rows = log_rows()
    rows[line - 2] = rows[line - 2] | {column: value}
    return rows


SAME = {
    "semicolons and decimal commas": lambda: as_text(log_rows(), ";").replace(".", ","),
    "tabs": lambda: as_text(log_rows(), "\t"),
    "spaces": lambda: as_text(log_rows(), " "),
    "capital headings": lambda: clean().partition("\n")[0].upper() + clean()[clean().index("\n") :],
    "our headings": lambda: with_line(1, "Fitness,x", "objective,route").replace(
        "Function evaluations", "evaluation"
    ),
    "as R writes it": lambda: as_text([{"X": 7} | row for row in log_rows()]).replace(
        "Function e", "Function.e"
    ),
    "a title": lambda: "Best objective by instance and seed\nsep=,\n,,,\n" + clean(),
    "empty rows and comments": lambda: clean().replace("\n", "\n\n,,,,,,,\n# run 1, step 2\n"),
    "two files appended": lambda: "".join(as_text(log_rows([name])) for name in INSTANCES),
    "a delimiter at each end": lambda: clean().replace("\n", ",\r\n"),
    "brackets": lambda: routes_as(str),
    "brackets without quotes": lambda: as_text(routes_as(str)).replace('"', ""),
    "commas without quotes": lambda: as_text(routes_as(lambda r: str(r)[1:-1])).replace('"', ""),
    "an array": lambda: routes_as(lambda route: repr(np.array(route, float))),
    "NumPy's integers": lambda: routes_as(lambda route: str(list(np.array(route)))),
    "dashes": lambda: routes_as(lambda route: "-".join(map(str, route))),
    "whole numbers as decimals": lambda: changed(log_rows(), "Function evaluations", float),
    "shuffled rows": lambda: random.Random(0).sample(log_rows(), len(log_rows())),
    "another spelling of the instance": lambda: clean().replace("synthetic:", "Synthetic:arp_"),
    "a comment that names the columns": lambda: "# instance, x, Fitness\n" + clean(),
    "a spreadsheet's errors": lambda: [{"rho": "#N/A"} | row for row in log_rows()],
    "a note of two lines": lambda: log_rows(note="one,\ntwo"),
    "comments below a name": lambda: as_text([{"Solver": ""} | row for row in log_rows()]).replace(
        "\n", "\n# rerun on 3 May\n"
    ),
    "gzip": lambda: gzip.compress(clean().encode("utf-16")),
    "xz": lambda: lzma.compress(clean().encode("utf-8-sig")),
    "bzip2": lambda: bz2.compress(clean().encode()),
    "zip": lambda: zipped(clean()),
}


def test_a_clean_log_gives_each_runs_improvements():
    expected = []
    for name in INSTANCES:
        for seed in (1, 2, 3):
            best, improvements = (np.inf, None), []
            for number, (route, objective) in enumerate(random_run(name, seed), start=1):
                if objective < best[0]:
                    best = objective, route
                    improvements.append((number, objective))
            expected.append((name, seed, *best, improvements))
    contender = imported(clean())
    assert results(contender) == expected
    assert contender.label == "RS (imported)"
    assert (contender.config.init, contender.config.budget) == ("random", 12)
    assert (contender.imported.checked, contender.imported.agreeing) == (6, 6)
    assert contender.imported.notes == []


@pytest.mark.parametrize("form", SAME)
def test_other_forms_give_the_same_runs(form):
    contender, reference = imported(SAME[form]()), imported(clean())
    assert results(contender) == results(reference)
    assert (contender.config, contender.imported.notes) == (reference.config, [])


ADJUSTED = {
    "count the asteroids from 1": lambda: routes_as(lambda r: " ".join(str(i + 1) for i in r)),
    "inverse permutations": lambda: routes_as(lambda route: str(np.argsort(route) + 1)),
    "count from 0": lambda: changed(log_rows(), "Function evaluations", lambda number: number - 1),
    "left out 5 repeated rows": lambda: log_rows() + log_rows()[3:8],
    "left out 1 row of log.csv, marked with #": lambda: clean() + "#" + clean().splitlines()[1],
    "arptune computed them": lambda: without(log_rows(), "Fitness"),
    "budget of 12, which is the most evaluations that any run made": lambda: without(
        log_rows(), "budget"
    ),
    "assumes the random start": lambda: without(log_rows(), "init"),
}


@pytest.mark.parametrize("note", ADJUSTED)
def test_an_adjustment_gives_the_same_runs_and_is_said(note):
    contender, reference = imported(ADJUSTED[note]()), imported(clean())
    assert results(contender) == results(reference)
    assert contender.config == reference.config
    assert note in contender.imported.text


FAULTS = {
    "line 5: the route .* lacks 5": lambda: with_cell(5, "x", "0 1 2 3 4 4"),
    "line 5: the route .* has 5 numbers": lambda: with_cell(5, "x", "0 1 2 3 4"),
    "line 5: the route '0 -1 2 3 4 5'": lambda: with_cell(5, "x", "0 -1 2 3 4 5"),
    r"line 5: the route '\[0, -1, 2": lambda: with_cell(5, "x", "[0, -1, 2, 3, 4, 5]"),
    "line 5: the route .* not a list of whole": lambda: with_cell(5, "x", "0 1.5 2 3 4 5"),
    "line 5: this route numbers .* from 1": lambda: with_cell(5, "x", "6 1 2 3 4 5"),
    "line 4: Unknown instance '6x1'": lambda: with_cell(4, "instance", "6x1"),
    "line 4: the instance is missing": lambda: with_cell(4, "instance", ""),
    "line 6: the objective is missing": lambda: with_cell(6, "Fitness", "NA"),
    "line 6: the objective '12 km/s'": lambda: with_cell(6, "Fitness", "12 km/s"),
    "line 6: the objective '446.804.798'": lambda: with_cell(6, "Fitness", "446.804.798"),
    "line 6: the objective 1.234 cannot be right": lambda: with_cell(6, "Fitness", "1,234"),
    "line 3: the seed must be a whole number": lambda: with_cell(3, "seed", "1.5"),
    "line 3: .*could mean 2 or 2000": lambda: with_cell(3, "Function evaluations", "2.000"),
    "line 2: the start 'warm'": lambda: log_rows(init="warm"),
    "lines 2 and 3 .* column `evaluation`": lambda: without(log_rows(), "Function evaluations"),
    "lines 2 and 14 .* column `seed`": lambda: without(log_rows(), "seed"),
    "line 2: this line has 9 cells": lambda: with_line(2, ".", ","),
    "line 73: this line has 6 cells": lambda: clean()[:-18],
    "line 1: the columns 'Fitness' and 'objective'": lambda: log_rows(objective=1.0),
    "line 1: the header has no column `instance`": lambda: without(log_rows(), "instance"),
    "line .*Only 0 of the 6": lambda: changed(log_rows(), "Fitness", lambda value: value * 1.01),
    "line 3: a quote is not closed": lambda: as_text(log_rows(note="a")).replace(
        ",2,synthetic:6_1,RS,a", ',2,synthetic:6_1,RS,"a'
    ),
    "line 74: this is a second header": lambda: clean() + as_text(log_rows(rho=1)),
    "line 2: this line has 4 cells": lambda: "instance,objective,note\nsynthetic:6_1,269,56,",
    "line 2: The tolerance must be from": lambda: log_rows(tolerance=5),
    "lines 2 and 74 .* differ in 'method'": lambda: log_rows(method="a") + log_rows(method="b")[:1],
    "no header was found": lambda: clean().partition("\n")[2],
    "a header but no rows": lambda: clean().partition("\n")[0],
    "the file is empty": lambda: "\n\n",
    "damaged or cut short": lambda: lzma.compress(clean().encode())[:-30],
    "archive of several files": lambda: zipped(clean(), clean()),
}


@pytest.mark.parametrize("message", FAULTS)
def test_a_fault_is_named_with_its_file_and_line(message):
    with pytest.raises(arptune.InputError, match=f"^Contender 1: log.csv[,:] .*{message}"):
        imported(FAULTS[message]())


@pytest.mark.parametrize("written", ["1234,5", "1.234,5", "1,234.5", "1 234,5", "1'234.5"])
def test_thousands_marks_beside_a_decimal_mark(written):
    text = f'instance;objective\nsynthetic:30_1;"{written}"'
    assert imported(text).imported.runs[0].objective == 1234.5


@pytest.mark.parametrize("limit", ["MAX_LOG_BYTES", "MAX_LOG_LINES"])
def test_a_file_beyond_the_limit_is_refused_before_any_row_is_parsed(limit, monkeypatch):
    faulty_and_large = as_text(with_cell(2, "x", "faulty")) + "\n" * 2**21
    monkeypatch.setattr(reader, limit, 2**20)
    with pytest.raises(arptune.InputError, match=r"log.csv: it (is larger|has more) than the 1"):
        imported(gzip.compress(faulty_and_large.encode()))


def test_patterns():
    saved(log_rows(INSTANCES[:1]), "logs/a [1].csv")
    saved(log_rows(INSTANCES[1:]), "logs/deep/b.csv")
    for runs in ("logs/**/*.csv", ["logs/a [1].csv", "logs/*/b.*", "logs/deep/b.csv"]):
        (contender,) = planned({"runs": runs}).contenders
        assert results(contender) == results(imported(clean()))
        assert contender.imported.notes == []
    with pytest.raises(arptune.InputError, match=r"No file matches 'log/\*'. Correct the path"):
        planned({"runs": ["logs/deep/b.csv", "log/*"]})
    with pytest.raises(arptune.InputError, match="is a folder"):
        planned({"runs": "logs"})
