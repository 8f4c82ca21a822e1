from dataclasses import replace
from math import comb, prod

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

import hprec
from hprec.derivations.orbitals import r4_states, term_energies
from hprec.derivations.orbitals.determinants import ls_states
from hprec.notation.subshells import LETTERS, Subshell, parse_configuration
from hprec.numerics.arithmetic import RATIONALS
from hprec.orbitals.angular.coefficients import term_deviation
from hprec.orbitals.angular.determinants import term_counts
from hprec.orbitals.angular.expression import EnergyExpression
from hprec.orbitals.angular.integrals import integral_name
from hprec.orbitals.angular.terms import partners

SYMPY = replace(RATIONALS, number=lambda x: sympy.Rational(str(x)), sqrt=sympy.sqrt)


def subshells(configuration):
    return tuple((Subshell(n, l), count) for n, l, count in configuration)


def terms_of(configuration):
    return [str(term) for term in term_counts(configuration)]


@pytest.mark.parametrize("n", [2, 3])
def test_the_coefficients_at_run_time_equal_those_of_sympys_determinants(n):
    """The two share no code: one uses Gaunt's coefficients, and no configuration average."""
    for term, group in term_energies.interacting_states(n):
        found = EnergyExpression(tuple(map(subshells, group)), term).coefficients(SYMPY)
        for j, configuration in enumerate(group):
            for i, first in {0: next(iter(group)), j: configuration}.items():
                element = term_energies.elements(n)[first, configuration, term]
                assert {integral_name(key): m[i, j] for key, m in found.items() if m[i, j]} == {
                    "{}({})".format(*x.name.replace("_", " ", 1).replace("_", ",").split()): c
                    for x, c in element.as_coefficients_dict(*element.free_symbols).items()
                }


@given(st.lists(st.tuples(st.integers(0, 3), st.integers(1, 14)), min_size=1, max_size=3))
@settings(max_examples=25)
def test_the_terms_hold_every_determinant_and_their_mean_is_the_average(shells):
    configuration = subshells(
        (4 + k, l, 1 + (count - 1) % (4 * l + 2)) for k, (l, count) in enumerate(shells)
    )
    counts, traces = term_counts(configuration), {}
    weights = {term: term.multiplicity * (2 * term.l + 1) for term in counts}
    size = prod(comb(shell.capacity, count) for shell, count in configuration)
    assert sum(weights[term] * count for term, count in counts.items()) == size
    assert len(term_deviation((configuration,), next(iter(counts))).norms) == 1
    for term in counts if size < 1100 else ():
        deviation = term_deviation((configuration,), term)
        assert len(deviation.norms) == counts[term]
        for integral, part in deviation.parts.items():
            assert (part == part.T).all()
            trace = sum(part.diagonal() / deviation.norms)
            traces[integral] = traces.get(integral, 0) + weights[term] * trace
    assert not any(traces.values())


def test_the_terms_of_f_shells():
    """Nielson and Koster list 119 terms of f7. f2 3H is F_0 - 25 F_2 - 51 F_4 - 13 F_6."""
    assert sum(term_counts(parse_configuration("4f7")).values()) == 119
    found = EnergyExpression((parse_configuration("4f2"),), "3H").coefficients(SYMPY)
    named = {integral_name(integral): matrix[0, 0] for integral, matrix in found.items()}
    denominators = {0: 1, 2: 225, 4: 1089, 6: sympy.Rational(184041, 25)}
    assert [named[f"F{k}(4f,4f)"] * d for k, d in denominators.items()] == [1, -25, -51, -13]


def test_derive_prints_any_configuration(cli):
    out = cli("derive", "terms", "--configuration", "[Ar]3d3").out
    assert "E = E_0 + 3*F^0(3d, 3d) - 15*F^2(3d, 3d)/49 - 8*F^4(3d, 3d)/49" in out
    assert "5*C + E_0 + sqrt(193*B**2 + 8*B*C + 4*C**2)" in out
    assert "each of the 3 roots" in cli("derive", "terms", "--configuration=3d5", "--term=2D").out
    assert "1s2 1S" in cli("derive", "terms", "--configuration=1s2").out


def test_a_vast_configuration_is_refused_but_for_hunds_term_and_the_average(cli):
    vast = "derive", "terms", "--configuration", "4f7 5d5 5g4"
    refused = cli(*vast)
    assert refused.code == 2 and "more than 400 determinants" in refused.err
    assert "17N" in refused.err and "17N" in cli(*vast, "--term", "17N").out
    assert "average" in cli(*vast, "--term", "average").out
    assert "only the derivation 'terms'" in cli("derive", "terms-n2", "--term", "1S").err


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
