"""Tests of reading a user's table of orbital elements, and of the messages about its faults."""

import bz2
import gzip
import lzma
from pathlib import Path

import pytest

import arptune
from arptune.problem.element_table import read_table
from tests.support.element_tables import CLEAN

NAMES = ("1 Åsa (A1, b)", "#2 Bo", "3 Cy")
ELEMENTS = [
    [60_600, 2.75, 0.08, 10.5, 80.25, 73.5, 145.75],
    [60_600, 2.36, 0.09, 7.125, 103.5, 151.5, 278.25],
    [60_600, 3.1, 0.2, 3.5, 283.5, 312.5, 36.5],
]
SEMICOLONS = CLEAN.replace(",", ";").replace("; b", ", b").replace(".", ",")
GTOC = "".join(
    f"{i}\t" + "\t".join(map(str, row)) + "\t1.1E+14\r\n" for i, row in enumerate(ELEMENTS)
)


def saved(content):
    Path("rocks.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
    return Path("rocks.csv").resolve()


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-be"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\n\n,,,,,,,\n"),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("full_name,epoch,a,e", " Full Name , EPOCH,A (AU),E"),
        CLEAN.replace("2460600.5", "60600"),
        "My asteroids, 2030\n\n" + CLEAN,
        SEMICOLONS,
        CLEAN.replace("3 Cy", "\x1b[32m3 Cy\x1b[0m\x00"),
        "sep=;\n" + SEMICOLONS,
        SEMICOLONS.encode("cp1252"),
        CLEAN.replace("1 Åsa", "1\nÅsa"),
        gzip.compress(CLEAN.encode("utf-16")),
        lzma.compress(CLEAN.encode()),
        bz2.compress(CLEAN.encode()),
    ],
)
def test_tables_as_people_save_them(content):
    names, elements = read_table(saved(content))
    assert (names, elements.tolist()) == (NAMES, ELEMENTS)


@pytest.mark.parametrize(
    "content",
    [
        GTOC,
        GTOC.replace("\t", "   "),
        "A title\n" + GTOC,
        GTOC.replace("\r", "\t\r").replace("\n1", "\n1.0"),
    ],
)
def test_the_gtoc11_layout_is_assumed_aloud(content, caplog):
    names, elements = read_table(saved(content))
    assert (names, elements.tolist()) == (("0", "1", "2"), ELEMENTS)
    assert caplog.text.count("assumed to be in the order of the GTOC11 catalogue") == 1


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN.replace("0.2,", "1.2,"), "line 4, column e: found '1.2'"),
        (CLEAN.replace("3.1,", "-3.1,"), "line 4, column a"),
        (CLEAN.replace("7.125", ""), "line 3, column i: found nothing"),
        (CLEAN.replace("7.125", "nan"), "line 3, column i"),
        (CLEAN.replace("7.125", "7_1"), "line 3, column i"),
        (CLEAN.replace(",36.5", ""), "line 4, column ma"),
        (CLEAN.replace("2.36", "2,36"), "line 3 has 9 columns"),
        (CLEAN.replace("2460600.5", "20241017"), "line 2, column epoch"),
        (CLEAN.replace(",om,", ",q,"), "lacks the column om"),
        (CLEAN.replace("full_name", "e"), "two columns"),
        (b"PK\x03\x04" + bytes(50), "Save the table as CSV"),
        (gzip.compress(CLEAN.encode())[:-20], "cut short"),
        (lzma.compress(CLEAN.encode())[:40] + bytes(200), "damaged"),
        (gzip.compress(bytes(2**22)), "line 1 is too long"),
        (CLEAN.splitlines()[0], "no asteroid"),
        (GTOC.replace("0.08", "x"), "line 1, column e"),
        (GTOC.replace("0.09\t", "").replace("\t", " "), "line 2"),
        (GTOC.replace("7.125\t", ""), "line 2"),
        ("", "has no header, and its rows are not"),
    ],
)
def test_faults_are_named_by_line_and_column(content, message):
    with pytest.raises(arptune.InputError, match=message):
        read_table(saved(content))


def test_a_guessed_code_page_is_said_once(caplog):
    read_table(saved(CLEAN.replace("Cy", "Cÿ").encode("cp1252")))
    assert caplog.text.count("Western code page") == 1


@pytest.mark.slow
def test_a_table_as_an_instance():
    saved(CLEAN)
    dated, by_number = (arptune.load_instance(f"rocks.csv@{s}") for s in ("2030-01-01", "62502"))
    flown = dated.evaluate([2, 0, 1])
    assert [leg.target for leg in flown.legs] == [NAMES[2], *NAMES[:2]]
    assert flown.legs[0].departure_mjd - flown.legs[0].wait_days == pytest.approx(62_502)
    assert flown == by_number.evaluate([2, 0, 1])
    drawn = arptune.load_instance("rocks.csv@2030-01-01:2_5")
    assert len(set(drawn.asteroids) & set(NAMES)) == 2
    assert arptune.load_instance(drawn.name).problem.fingerprint == drawn.problem.fingerprint
    for name, message in (
        ("rocks.csv:4_1", "Cannot draw 4"),
        ("rocks.csv@01/02/2030", "is not a date"),
    ):
        with pytest.raises(arptune.InputError, match=message):
            arptune.load_instance(name)


def test_a_huge_file_is_refused_unread():
    with saved("").open("wb") as file:
        file.truncate(2**30 + 1)
    with pytest.raises(arptune.InputError, match="1,024 MiB"):
        arptune.load_instance("rocks.csv")
