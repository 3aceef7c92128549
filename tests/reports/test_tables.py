"""Tests that a user's text stays plain text in every form of a table."""

from arptune.reports.latex import latex_tables
from arptune.reports.tables import Table, csv_text


def test_text_stays_text():
    table = Table("50% & more", ["a_b"], [[r"\input{x}|<i>*$"]])
    assert r"\textbackslash{}input\{x\}\textbar{}\textless{}i\textgreater{}{*}\$" in latex_tables(
        [table]
    )
    assert r"50\% \& more" in latex_tables([table])
    assert r"| \\input{x}\|\<i\>\*\$ |" in table.markdown()
    assert csv_text([{"a": "=1+1", "b": -1.5, "c": 'x,"y'}]) == 'a,b,c\n\'=1+1,-1.5,"x,""y"\n'
