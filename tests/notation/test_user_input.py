from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from references import holds

import hprec
from hprec.notation.ions import Atom, parse_atom, parse_ion
from hprec.notation.numbers import exact_number, exact_text
from hprec.notation.states import State, parse_state
from hprec.numerics.digits import decimal_text, trusted_digits
from hprec.results.tables import Table


@pytest.mark.parametrize(
    ("names", "charge"),
    [
        (["He", "he", " HELIUM ", "Z=2", "z = 2.0"], 2),
        (["H-", "H⁻", "H−", "hydrogen-"], 1),
        (["Li+", "Li⁺", "Li^+", "Li1+"], 3),
        (["Be2+", "Be++", "Be^2+", "Be²⁺", "Be+2", "Be^{2+}"], 4),
        (["Z=2.5", "Z=5/2", "Z=25e-1"], Fraction(5, 2)),
    ],
)
def test_names_of_ions(names, charge):
    assert {parse_ion(name) for name in names} == {Atom(Fraction(charge), 2)}


@given(st.fractions(Fraction(1, 100), 120, max_denominator=100), st.integers(1, 30))
def test_an_atoms_name_reads_back(charge, electrons):
    assert parse_atom(Atom(charge, electrons).name) == Atom(charge, electrons)


def test_names_of_states():
    assert {parse_state(name) for name in ("2^1S", "21S", "2 1S", "2¹S", "2^1s", "2^{1}S")} == {
        State(2, 1)
    }
    assert parse_state("103S") == State(10, 3)


def test_decimal_input_is_exact():
    assert {exact_number(v, "x") for v in (0.1, "0.1", "1/10", np.float64(0.1), "1D-1")} == {
        Fraction(1, 10)
    }


@given(st.fractions())
def test_exact_text_reads_back(number):
    assert exact_number(exact_text(number), "x") == number


@settings(max_examples=200)
@given(st.fractions().filter(bool), st.integers(1, 30), st.fractions(0, 1))
def test_printed_digits_are_within_one_unit_and_bounds_round_outward(value, most, error):
    assert (
        Fraction(decimal_text(value, most, "down"))
        <= value
        <= Fraction(decimal_text(value, most, "up"))
    )
    if digits := trusted_digits(value, error, most):
        assert all(holds(decimal_text(value, digits), value + sign * error) for sign in (1, -1))


def test_text_stays_text_in_html():
    assert "<b>" not in Table("<b>", [["<b>"]], ["<b>"], ["<b>"]).html()


@pytest.mark.parametrize("command", ["radial-limit", "energy"])
@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("H", "1 electron, and this calculation is for 2; did you mean H-?"),
        ("He2+", "no electrons"),
        ("Xx", "not an atom or ion"),
        ("Z=0", "must be positive"),
        ("Z=-2", "must be positive"),
        ("Z=nan", "finite number"),
        ("Z=1/0", "finite number"),
        ("Z=1+1", "finite number"),
        ("Z=121", "limit of 120"),
        ("Z=0.5", "not bound"),
        ("Z=0.5 --basis hylleraas --order 2", "not bound"),
        ("H- --state 2^1S", "not bound"),
        ("H- --state 2^3S", "not bound"),
        ("He --state 1^3S", "Pauli"),
        ("He --state 2^2S", "singlets and triplets"),
        ("He --state 1^1P", "there is no"),
        ("He --state 21^1S", "limit of n = "),
        ("He --digits 0", "at least 1"),
        ("He --digits -3", "at least 1"),
        ("He --digits nan", "not a valid integer"),
        ("He --digits 100000", "past the limit"),
        ("He --basis slater --order 2", "no basis 'slater'"),
        ("He --basis log", "needs an order"),
        ("He --order 3", "needs a basis"),
        ("He --basis hylleraas --order 500", "past the limit"),
        ("He --basis hylleraas --order 30 --solver mpmath", "past the limit"),
        ("He --basis log --order 2 --exponent -1", "must be positive"),
        ("He --basis log --order 2 --exponent 1e9", "within a factor"),
        ("He --digits 60 --save no/such/folder/he.json", "does not exist"),
    ],
)
def test_bad_input_gets_one_line_and_exit_2(cli, command, arguments, cause):
    run = cli(command, *arguments.split())
    assert (run.code, run.out) == (2, "")
    assert cause in run.err
    assert run.err.count("\n") == 1


@pytest.mark.parametrize(
    "options", [{"digits": 2.5}, {"digits": True}, {"lmax": -1}, {"state": 2}, {"basis": 5}]
)
def test_bad_python_arguments(options):
    with pytest.raises(hprec.InputError):
        hprec.radial_limit("He", **options)
