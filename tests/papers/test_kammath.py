import pytest

from hprec.papers import kammath
from hprec.papers.reproduction import _comparisons

SECTIONS = {section.title: section for section in kammath.PAPER.sections}


def test_table_1_agrees_in_every_column():
    rows = list(kammath._table_1(1, 2))
    assert [row.verdict for row in rows] == ["agrees"] * 16


@pytest.mark.parametrize(
    ("title", "known_errors"),
    [
        ("Table I's caption", 1),
        ("Table II: three states of helium", 15),
        ("Numbers in the text", 3),
    ],
)
def test_only_the_known_errors_differ(title, known_errors):
    rows = _comparisons(SECTIONS[title])
    assert all(row.passed for row in rows)
    assert sum(row.verdict == "known error" for row in rows) == known_errors


def test_a_wrong_number_is_a_mismatch(monkeypatch):
    monkeypatch.setitem(kammath.TABLE_1, 1, kammath.TABLE_1[1].replace("0.01711083", "0.01711086"))
    assert [row.quantity for row in kammath._table_1(1) if not row.passed] == ["order 1, 5 terms"]
