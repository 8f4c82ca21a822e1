from fractions import Fraction

import numpy as np
import pytest

import hprec
from hprec.notation.ions import parse_atom
from hprec.notation.ranges import read_ions, read_numbers
from hprec.notation.states import State, parse_state
from hprec.notation.subshells import configuration_name, parse_configuration


@pytest.mark.parametrize(
    ("text", "charge", "electrons", "mass_number"),
    [
        ("He I", 2, 2, None),
        ("Li II", 3, 2, None),
        ("Fe XXV", 26, 2, None),
        ("I I", 53, 53, None),
        ("O2-", 8, 10, None),
        ("O-2", 8, 10, None),
        ("H-1", 1, 2, None),
        ("Li-7", 3, 3, 7),
        ("Li-7+", 3, 2, 7),
        ("7Li II", 3, 2, 7),
        ("⁷Li⁺", 3, 2, 7),
        ("⁴He", 2, 2, 4),
        ("helium-3", 2, 2, 3),
    ],
)
def test_atoms(text, charge, electrons, mass_number):
    atom = parse_atom(text, isotopes=True)
    assert (atom.nuclear_charge, atom.electrons, atom.mass_number) == (
        charge,
        electrons,
        mass_number,
    )
    assert parse_atom(atom.name, isotopes=True) == atom


@pytest.mark.parametrize(
    ("text", "state", "root"),
    [
        ("2³S₁", State(2, 3), 0),
        ("2^1S0", State(2, 1), 1),
        ("1s2s 3S", State(2, 3), 0),
        ("1s2s3S_1", State(2, 3), 0),
        ("1s² ¹S", State(1, 1), 0),
        ("2^3Po2", State(2, 3, 1), 0),
        ("1s4d 1D", State(4, 1, 2), 1),
        ("2p2^3P", State(2, 3, 1, unnatural=True), 0),
        ("2p3p 1Pe", State(3, 1, 1, unnatural=True), 0),
    ],
)
def test_states(text, state, root):
    assert parse_state(text) == state == parse_state(state.name)
    assert state.root == root


@pytest.mark.parametrize("text", ["1s2 2s2 2p", "1s²2s²2p¹", "1S(2)2S(2)2P(1)", "1s^2 2p 2s^{2}"])
def test_configurations(text):
    assert configuration_name(parse_configuration(text)) == "1s2 2s2 2p1"


@pytest.mark.parametrize(
    "given", ["0,5;1,5", "0.5,1.5", "0.5; 1.5", "1/2 3/2", "0.5..1.5", np.array([0.5, 1.5])]
)
def test_lists_of_numbers(given):
    assert read_numbers(given, "r") == [Fraction(1, 2), Fraction(3, 2)]


@pytest.mark.parametrize("text", ["0,5 1,5", "0,5, 1,5", "0,5;1.5", "1,2,3;4", "0,05"])
def test_ambiguous_lists_are_refused(text):
    with pytest.raises(hprec.InputError, match="ambiguous"):
        read_numbers(text, "r")


@pytest.mark.parametrize(
    ("read", "text", "cause"),
    [
        (hprec.hartree_fock, "Li-7", "is an isotope.*write Li$"),
        (lambda ions: hprec.scan("radial-limit", ions), "He,7Li+", "is an isotope"),
        (parse_atom, "Ar-18", "not an atom"),
        (parse_atom, "He III", "no electrons"),
        (hprec.energy, "Z=1e-1000", "below the limit"),
        (read_ions, "Z=1e9999", "past the limit"),
        (read_ions, "Z=1e-9999", "below the limit"),
        (parse_state, "2^3S0", "has no J = 0"),
        (parse_state, "2^1Pe", "is odd"),
        (parse_state, "2s2 1S", "not a bound state"),
        (parse_state, "2p2 1P", "Pauli"),
    ],
)
def test_refusals(read, text, cause):
    with pytest.raises(hprec.InputError, match=cause):
        read(text)


@pytest.mark.parametrize(("atom", "term", "j"), [("C", "3P0", "0"), ("B", "2P3/2", "3/2")])
def test_j_is_said_to_have_no_effect(atom, term, j):
    basis = "1s:5,2s:1.5,2p:1.4"
    result = hprec.hartree_fock(atom, term=term, orbitals=basis, digits=6)
    assert f"J = {j} has no effect" in str(result)
    assert result.energy == hprec.hartree_fock(atom, orbitals=basis, digits=6).energy


def test_radii_and_rydbergs(cli):
    run = cli("hartree-fock", "He I", "--orbitals", "1s:27/16", "--radii", "0,5;1,5", "--json")
    assert list(map(float, run.json()["radii"])) == [0.5, 1.5]
    run = cli("radial-limit", "He", "--digits", "8", "--unit", "Ry", "--json")
    assert float(run.json()["energy"]) == pytest.approx(-2 * 2.87902876732, abs=1e-6)
