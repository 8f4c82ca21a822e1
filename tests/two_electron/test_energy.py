from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from references import EXACT, HELIUM, holds, significant_digits

import hprec
from hprec.numerics.precision import to_fraction


def test_helium_with_its_proven_bounds(cli):
    printed = cli("energy", "He", "--digits", 30, "--prove", "--json").json()
    assert printed["energy"] == "-2.90372437703411959831115924519"
    assert 0 < Fraction(printed["upper_bound"]) - Fraction(HELIUM) < 1e-30
    assert 0 < Fraction(HELIUM) - Fraction(printed["lower_bound"]) < 1e-30


@pytest.mark.parametrize(("ion", "state"), EXACT)
def test_reference_values(ion, state):
    digits = 12 if state == "3^1S" else 18
    printed = hprec.energy(ion, state=state, digits=digits).to_dict()["energy"]
    assert significant_digits(printed) == digits
    assert holds(printed, EXACT[ion, state])


@settings(max_examples=6)
@given(charge=st.sampled_from(["1.05", "2.5", "10", "120"]), digits=st.integers(1, 10))
def test_every_printed_digit_holds_against_ten_more(charge, digits):
    result, better = (hprec.energy(f"Z={charge}", digits=d) for d in (digits, digits + 10))
    assert holds(result.to_dict()["energy"], better.energy)


@pytest.mark.parametrize(("state", "low", "high"), [("4^1S", 0.139, 0.143), ("4^3S", 0.296, 0.301)])
def test_the_root_is_the_one_asked_for(state, low, high):
    # Along a Rydberg series the quantum defect is nearly constant; a wrong root is off by 1.
    binding = -2 - float(hprec.energy("He", state=state, digits=6).energy)
    assert low < 4 - (2 * binding) ** -0.5 < high


def test_the_charge_derivative_obeys_hellmann_and_feynman():
    step = Fraction(1, 10**5)
    above, below = (hprec.energy(f"Z={3 + sign * step}", digits=17).energy for sign in (1, -1))
    slope = (to_fraction(above) - to_fraction(below)) / (2 * step)
    inverse_r = hprec.energy("Li+", digits=17).wavefunction.radius_moment(-1)
    assert abs(slope + 2 * to_fraction(inverse_r.value)) < 1e-11


def test_binding_ends_at_the_critical_charge():
    # The exact ground state is bound down to Z = 0.91103, and the radial one to 0.9488.
    assert hprec.energy("Z=0.92", digits=6).energy < -(0.92**2) / 2
    with pytest.raises(hprec.NotBoundError):
        hprec.energy("Z=0.91")
    with pytest.raises(hprec.NotBoundError):
        hprec.radial_limit("Z=0.94")


def test_without_digits_helium_gets_twenty():
    result = hprec.energy("He")
    assert result.digits == 20 and holds(result.to_dict()["energy"], HELIUM)
