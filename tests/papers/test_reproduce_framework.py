import pickle
from fractions import Fraction

import pytest

from hprec import ConvergenceError, Interrupted
from hprec.papers import reproduction
from hprec.papers.comparison import Discrepancy, Paper, Section, claim, equal, upper_bound


def use(monkeypatch, *sections):
    monkeypatch.setattr(reproduction, "papers", lambda: {"toy": Paper("A toy", sections)})


@pytest.mark.parametrize(
    ("printed", "computed", "verdict"),
    [
        ("1.25", 1.2599, "agrees"),
        ("1.25", 1.2601, "MISMATCH"),
        ("1.250", 1.2599, "MISMATCH"),
        ("-9.4649e-3", -0.00946495, "agrees"),
        ("262", 212.6, "MISMATCH"),
    ],
)
def test_the_last_printed_place_sets_the_tolerance(printed, computed, verdict):
    assert equal("x", printed, computed).verdict == verdict


def test_only_digits_that_hold_are_shown():
    assert equal("x", "0.33", Fraction(1, 3)).computed == "0.3333"
    assert equal("x", "0.33", Fraction(1, 3), error=2e-4).computed == "0.333"
    assert (
        claim("x", "a third", Fraction(1, 3), above=0, below=1, digits=6, error=2e-4).computed
        == "0.333"
    )


def test_a_regression_cannot_hide_behind_a_known_error():
    corrected = Discrepancy("Swapped digits.", "2.209", is_shown=True)
    assert equal("x", "2.309", 2.2091, known=corrected).verdict == "known error"
    assert not equal("x", "2.309", 2.25, known=corrected).passed
    assert not equal("x", "2.309", 2.309, known=corrected).passed
    noise = Discrepancy("Rounding noise.", within="1e-2")
    assert equal("x", "2.309", 2.305, known=noise).verdict == "differs"
    assert not equal("x", "2.309", 2.2, known=noise).passed
    assert not equal("x", "2.309", 2.309, known=noise).passed
    assert equal("x", "2.309", 12345, known=Discrepancy("Unchecked.")).verdict == "not compared"


def test_bounds_and_claims():
    verdicts = [upper_bound("E", "-2.50", e, limit=-2.7).verdict for e in (-2.4, -2.5, -2.6, -2.8)]
    assert verdicts == ["MISMATCH", "agrees", "beaten", "MISMATCH"]
    passes = [claim("x", "a third", x, above="0.3", below="0.4").passed for x in (0.2, 0.35, 0.5)]
    assert passes == [False, True, False]
    false = claim(
        "x", "above half", 0.4, above=0.5, below=1, known=Discrepancy("Reversed.", "0.40")
    )
    assert false.verdict == "differs"


def test_exit_code_and_full(cli, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    good = Section("Table 1", lambda: [equal("a", "1.0", 1)])
    bad = Section("Table 2", lambda: [equal("b", "1.0", 2)], long=True)
    use(monkeypatch, good, bad)
    short = cli("reproduce", "toy", "--json")
    assert (short.code, short.json()["skipped"]) == (0, [{"paper": "toy", "section": "Table 2"}])
    assert short.json()["report"] is None and not list(tmp_path.iterdir())
    full = cli("reproduce", "all", "--full")
    assert full.code == 1 and "MISMATCH" in full.out
    assert "Failed. Mismatches: 1 of 2 rows" in (tmp_path / "hprec-report.html").read_text("utf-8")
    assert cli("reproduce", "other").code == 2
    assert "A toy" in cli("reproduce").out
    result = reproduction.reproduce("Toy")
    assert pickle.loads(pickle.dumps(result)) == result


def test_a_failed_or_interrupted_calculation_keeps_the_earlier_rows(monkeypatch):
    def stopping(error):
        yield equal("a", "1.0", 1)
        raise error

    use(monkeypatch, Section("Table", lambda: stopping(ConvergenceError("stalled"))))
    assert [row.passed for row in reproduction.reproduce("toy").comparisons] == [True, False]
    first = Section("Table 1", lambda: [equal("a", "1.0", 1)])
    use(monkeypatch, first, Section("Table 2", lambda: stopping(KeyboardInterrupt())))
    with pytest.raises(Interrupted) as stop:
        reproduction.reproduce("toy")
    assert len(stop.value.result.comparisons) == 1
