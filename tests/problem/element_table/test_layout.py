"""Tests that the same three invented orbits are read from well-known and home-made layouts."""

import gzip
import math
import random
from pathlib import Path

import numpy as np
import pytest

import arptune
from arptune.problem.element_table import read_table
from tests.support import arptune_cli

SAMPLES = Path(__file__).parent / "tables"
ORBITS = {
    "epoch": [60600, 60600, 60600],
    "a": [2.5, 2.7, 3.0],
    "e": [0.1, 0.15, 0.05],
    "i": [12.0, 18.0, 9.0],
    "om": [200.0, 45.0, 280.0],
    "w": [30.0, 310.0, 100.0],
    "ma": [10.0, 120.0, 250.0],
}
ELEMENTS = np.array(list(ORBITS.values())).T
COLUMNS = ORBITS | {
    "id": [1, 2, 3],
    "name": ["Alpha", "Beta Two", "2004 MN4"],
    "H": [9.1, 9.2, 9.3],
    "km": [a * 149_597_870.691 for a in ORBITS["a"]],
    "days": [9056.0] * 3,
    **{f"{key}_rad": list(map(math.radians, ORBITS[key])) for key in ("i", "om", "w", "ma")},
}
SWAPPED = "id epoch a e i w om ma"  # not GTOC11's order, so that assuming that one fails
RADIANS = "id epoch a e i_rad w_rad om_rad ma_rad"
MARKS = ["#", "##", "%", "!", "//", ";", "--", "*"]
MPCORB = (SAMPLES / "MPCORB.DAT").read_text()
PREAMBLE = """ORBITS OF MINOR PLANETS

An invented preamble, of 2024 Oct. 17.

Des'n     H     G   Epoch     M        Peri.      Node       Incl.       e            n      a
-------------------------------------------------------------------------------------------------
"""


def table(header, order=SWAPPED, separator=" "):
    rows = zip(*(COLUMNS[key] for key in order.split()), strict=True)
    return header + "\n" + "".join(separator.join(map(str, row)) + "\n" for row in rows)


def read(text):
    Path("rocks.txt").write_text(text)
    return read_table(Path("rocks.txt").resolve())


@pytest.mark.parametrize("packed", [False, True])
@pytest.mark.parametrize(
    ("file", "name"),
    [
        ("MPCORB.DAT", "(2) Beta Two"),
        ("clean.csv", "Beta Two"),
        ("commented-header.txt", "2"),
        ("gtoc12.txt", "2"),
        ("gtoc4.txt", "BetaTwo"),
        ("gtoc5.txt", "2 Beta Two"),
        ("jpl-elements.txt", "Beta Two"),
        ("sorcha.csv", "Beta Two"),
    ],
)
def test_well_known_layouts(file, name, packed, caplog):
    content = (SAMPLES / file).read_bytes()
    Path("rocks").write_bytes(gzip.compress(content) if packed else content)
    instance = arptune.load_instance(Path("rocks").resolve())
    assert round(instance.evaluate([0, 1, 2]).objective, 4) == 153.5915
    assert (instance.asteroids[1], caplog.text) == (name, "")


def test_a_header_that_is_not_understood_is_refused_by_name():
    command = "evaluate", SAMPLES / "unknown-header.txt", "--route", "0 1 2"
    said = arptune_cli(*command, status=2).stderr
    assert "not understood: 'Epoche', 'Halbachse', 'Exz', 'Neigung', 'Perihel', 'Knoten'" in said


@pytest.mark.parametrize(
    "text",
    [
        *(table(f"{mark}id epoch a e i w node M") for mark in MARKS),
        *(table(f"{mark} id epoch a e i w node M") for mark in [*MARKS, "C"]),
        table("/* id epoch a e i w node M */"),
        table("# id,epoch,a,e,i,w,node,M", separator=","),
        table("# id epoch a e i w node M", separator=","),
        table("#\tid\tepoch\ta\te\ti\tw\tnode\tM", separator="\t"),
        table("id\tepoch\t\ta\t\te\ti\t\tw\tnode\tM", separator="\t"),
        table("# Columns: id, epoch, a, e, i, w, node, M"),
        table("# epoch a e i w node M"),
        table(";epoch;a;e;i;w;node;M", separator=";").replace(".", ","),
        table("# id epoch a e i node w M\nid epoch a e i w node M"),
        table("# id epoch a e i w node M\n#\n# Made in 2024.\n# ---------"),
        table("% A title\n" * 80 + "id epoch a e i w node M\n====") + "% the end\n-----\n",
        table("id epoch [MJD] a [au] e [-] i [°] ω [°] Ω [°] M [°]"),
        table("id epoch a e i omega Omega M"),
        table("id epoch a e i w W M"),
        table("id epoch a e i om OM M"),
        table("ID EPOCH A E I OMEGA NODE M"),
        table("id epoch a e i w Omega M m", SWAPPED + " H"),
        table("M a e i w node epoch", "ma a e i w om epoch"),
        table("id t0 sma ecc inc aop raan mean_anom"),
        table("id JDTDB A EC IN W OM MA"),
        table("id epoch a/AU e i/deg arg_peri/deg long_node/deg M/deg"),
        table(
            "Object ID Epoch (MJD, TDB) Semi-major axis (AU) Eccentricity Inclination (deg) "
            "Argument of perihelion (ω) Longitude of the ascending node (deg) Mean anomaly (M)"
        ),
        table(
            "! Name, Epoch(MJD), a, e, i, long. node, arg. peric., mean anomaly, abs. magnitude",
            "name epoch a e i om w ma H",
        ),
        table("a e i w node M epoch name", "a e i w om ma epoch name"),
        table("id epoch a e i w node M\n(MJD) (AU) (deg) (deg) (deg) (deg)"),
        table("id,epoch,a,e,i,w,node,M\n,d,AU,,deg,deg,deg,deg", separator=","),
        table("id|epoch|a|e|i|w|node|M\n--|--|--|--|--|--|--|--", separator="|"),
        table("|id|epoch|a|e|i|w|node|M|\n|int|double|double|double|double|double|double|double|"),
        table("id epoch a e i w node M\n-- ----- - - - - ---- -"),
        table("\n".join(f"# {n}: {h}" for n, h in enumerate(SWAPPED.split(), start=1))),
        table("id epoch a e i w node M").replace("2.5", "0.25D+01"),
        table("id epoch a e i(rad) w(rad) node(rad) M(rad)", RADIANS),
        table("# id epoch a e i w node M\n# MJD AU rad rad rad rad", RADIANS),
        table("id epoch (MJD2000) a (km) e i w node M", "id days km e i w om ma"),
        PREAMBLE + MPCORB.replace("\n", "\n\n"),
        "".join(line[:103] + "\n" for line in MPCORB.splitlines()),
    ],
)
def test_headers_as_people_write_them(text, caplog):
    assert read(text)[1] == pytest.approx(ELEMENTS, rel=1e-9)
    assert caplog.text == ""


@pytest.mark.parametrize("separator", [" ", ",", "\t"])
def test_any_order_of_columns(separator):
    rng, keys = random.Random(0), ["name", "H", *ORBITS]
    for number in range(30):
        rng.shuffle(keys)
        path = Path(f"{number}.txt").resolve()
        path.write_text(table("# " + separator.join(keys), " ".join(keys), separator))
        names, elements = read_table(path)
        assert (list(names), elements.tolist()) == (COLUMNS["name"], ELEMENTS.tolist()), keys


def test_fixed_columns_may_be_blank():
    text = (SAMPLES / "jpl-elements.txt").read_text().replace("     2 Beta Two", " " * 15)
    names, elements = read(text.replace(" 9.10", "     "))
    assert (names, elements.tolist()) == (("Alpha", "row 2", "Gamma"), ELEMENTS.tolist())


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (table("# Nr Epoche Halbachse Exz Neigung Perihel Knoten Anomalie"), "'Knoten'"),
        (table("c1,c2,c3,c4,c5,c6,c7,c8\n---", separator=","), "'c6'"),
        (table("Nr Epoche (MJD) Große Halbachse (AE) Exz Neigung (°) P des P K des K M"), "Exz"),
        (table("id epoch a e i varpi node M"), "lacks the column w. .*'varpi'"),
        (table("id epoch a e i w node true_anomaly"), "lacks the column ma"),
        (table("id epoch a e i om Omega M"), "lacks the column w"),
        (table("id epoch a e i (grad) w node M"), "'i \\(grad\\)'"),
        (table("id,epoch,a,e,i,w,node,M\n,,,,(gon),,,", separator=","), "unit '\\(gon\\)'"),
        (table("id epoch a e i w node M\nAU deg rad rad rad"), "which column is in which unit"),
        (table("id epoch a e i abs mag w node M H", "id epoch a e i H w om ma H"), "'abs', 'mag'"),
        (MPCORB[:-120], "line 3 is not in the MPCORB format"),
        (" " + MPCORB, "line 1 is not in the MPCORB format"),
        (MPCORB.replace("K24AH", "K242U"), "line 1, column epoch: found 'K242U'"),
        (MPCORB.replace("0.1500000", "1.1500000"), "line 2, column e"),
    ],
)
def test_what_is_in_doubt_is_refused(text, message):
    with pytest.raises(arptune.InputError, match=message):
        read(text)


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (table("id epoch a e i w node M", SWAPPED + " H"), "9 cells, but the table has 8 columns"),
        (table("id epoch a e i w node M H"), "8 cells, but the table has 9 columns"),
        (table("id epoch a e i w node M", RADIANS), "reads them as degrees"),
    ],
)
def test_what_is_assumed_is_said_once(text, warning, caplog):
    read(text)
    assert caplog.text.count(warning) == 1


@pytest.mark.slow
def test_the_packed_catalogue_is_a_table_too(catalogue):
    drawn = arptune.load_instance(f"{catalogue}:5_1")
    from arptune.problem.catalogue import elements

    assert (drawn.problem.elements == elements(np.array(drawn.asteroids, dtype=int))).all()


@pytest.mark.parametrize(
    "epoch",
    ["60,600", "60 600", "60\u202f600,0", "60.600", "60'600.00", "2,460,600.5", "2.460.600,5"],
)
def test_an_epoch_whose_digits_a_spreadsheet_has_grouped(epoch):
    headings = "Name;Epoch Osculation;Eccentricity;Semi Major Axis;Inclination;Asc Node Longitude"
    text = f"{headings};Perihelion Arg;Mean Anomaly\nA;{epoch};0.100;2.500;12.000;200.000;30;10"
    Path("rocks.csv").write_text(text)
    assert read_table(Path("rocks.csv"))[1].tolist() == [[60600, 2.5, 0.1, 12, 200, 30, 10]]
