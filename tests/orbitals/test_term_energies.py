from math import comb

import pytest
import sympy

import hprec
from hprec.derivations.orbitals import r4_states, term_energies
from hprec.derivations.orbitals.determinants import ls_states
from hprec.notation.subshells import LETTERS, Subshell
from hprec.orbitals.scf.configurations import partners, terms_of


def subshells(configuration):
    return tuple((Subshell(n, l), count) for n, l, count in configuration)


@pytest.mark.parametrize("n", [2, 3])
def test_the_generated_terms_account_for_every_determinant(n):
    for configuration in term_energies.configurations(n):
        terms = terms_of(subshells(configuration))
        states = sum(int(t[:-1]) * (2 * LETTERS.index(t[-1].lower()) + 1) for t in terms)
        assert states == sympy.prod(comb(4 * l + 2, count) for _, l, count in configuration)


@pytest.mark.parametrize(
    ("electrons", "coefficients"),
    [
        (2, {"3P": -5, "1D": 1, "1S": 10}),
        (3, {"4S": -15, "2D": -6, "2P": 0}),
        (4, {"3P": -15, "1D": -9, "1S": 0}),
    ],
)
def test_condon_and_shortleys_terms_of_equivalent_p_electrons(electrons, coefficients):
    configuration = (1, 0, 2), (2, 0, 2), (2, 1, electrons)
    f2 = sympy.Function("F_2")(*sympy.symbols("2p 2p"))
    energies = {
        t: term_energies.elements(2)[configuration, configuration, t]
        for t in ls_states(configuration)
    }
    assert {
        t: term_energies.written(e, True).coeff(f2) for t, e in energies.items()
    } == coefficients


def test_only_these_terms_of_the_ground_configurations_have_a_partner():
    grounds = [subshells(term_energies._over(term_energies.HELIUM, 2, 2, p)) for p in range(7)]
    found = [[term for term in terms_of(ground) if partners(ground, term)] for ground in grounds]
    assert found == [["1S"], ["2P"], ["3P", "1D", "1S"], ["2P"], ["1S"], [], []]


@pytest.mark.parametrize("n", [2, 3])
def test_r4_states_are_orthonormal_and_hold_the_terms_that_their_label_allows(n):
    for (_, term, _), states in r4_states.r4_states(n).items():
        matrix = sympy.Matrix.hstack(*states.values())
        assert (matrix.T * matrix).expand() == sympy.eye(matrix.rows)
        assert all(q <= LETTERS.index(term[-1].lower()) <= p for p, q in states)


def test_derive_shows_both_conventions():
    def formula(name):
        return next(str(s.formula) for s in hprec.derive(name).steps if s.label == "1s2 2p2 1S")

    assert "2*F^2(2p, 2p)/5" in formula("terms-n2")
    assert "10*F_2(2p, 2p)" in formula("terms-n2-subscript")
    assert any("R^1(3s, 3p, 3p, 3d)" in str(s.formula) for s in hprec.derive("terms-n3").steps)
