from hprec.papers import kammath


def test_table_1_agrees_in_every_column():
    rows = list(kammath._table_1(1, 2))
    assert [row.verdict for row in rows] == ["agrees"] * 16


def test_a_wrong_number_is_a_mismatch(monkeypatch):
    monkeypatch.setitem(kammath.TABLE_1, 1, kammath.TABLE_1[1].replace("0.01711083", "0.01711086"))
    assert [row.quantity for row in kammath._table_1(1) if not row.passed] == ["order 1, 5 terms"]
