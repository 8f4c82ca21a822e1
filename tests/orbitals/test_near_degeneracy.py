import pickle
from fractions import Fraction

import pytest
from digits import deviations
from matplotlib.figure import Figure
from mpmath import mp

from hprec import Interrupted
from hprec.numerics.precision import to_arb, to_fraction
from hprec.orbitals.multiplets import isoelectronic
from hprec.orbitals.multiplets.near_degeneracy import near_degeneracy
from hprec.plots.near_degeneracy import draw_sequences

# Independent cross-checks for Be, B and C.
CROSS_CHECKS = {
    "coulomb_splitting": (0.277354, 0.257808, 0.231836),
    "ci_splitting": (0.447859, 0.576576, 0.780017),
    "ci_correlation": (-0.043039, -0.030383, -0.017210),
    "mchf_correlation": (-0.043822, -0.031280, -0.017363),
}
R4_CROSS_CHECKS = {
    "coulomb_splitting": (0.271147, 0.245971, 0.229156),
    "splitting": (0.409516, 0.414846, 0.229156),
    "correlation": (-0.023868, 0.050482, 0.258220),
}
R4_SQUARES = Fraction(3, 4), Fraction(2, 3), Fraction(1, 2)


@pytest.mark.parametrize(("index", "atom"), list(enumerate(["Be", "B", "C"])))
def test_first_row_against_cross_checks(cli, index, atom):
    found = cli("near-degeneracy", atom, "--digits", 8, "--json").json()
    for source, checks in (found, CROSS_CHECKS), (found["r4"]["alper"], R4_CROSS_CHECKS):
        for name, values in checks.items():
            assert abs(float(source[name]) - values[index]) < 5.1e-7, name
    assert found["mchf_virial_ratio"] == "2.0000000"
    first, second = map(float, found["r4"]["alper"]["states"][0]["coefficients"])
    assert abs(first**2 - R4_SQUARES[index]) < 1e-7
    assert second < 0 < first
    for convention in found["r4"].values():
        assert abs(sum(float(state["ci_weight"]) for state in convention["states"]) - 1) < 1e-7


def test_25_digits_confirm_every_printed_digit_of_12():
    rough, close = (near_degeneracy("B+", digits=digits) for digits in (12, 25))
    assert close.digits == 25
    assert abs(to_fraction(close.mchf_virial_ratio) - 2) < 1e-25
    assert max(deviations(rough.to_dict(), close.to_dict()).values()) <= 1
    assert repr(pickle.loads(pickle.dumps(close))) == repr(close)


def test_magnesium():
    result = near_degeneracy("Mg", digits=5)
    assert [name.split()[-1] for name in result.configurations] == ["3s2", "3p2", "3d2"]
    assert abs(result.ci_correlation + 0.031905) < 5e-7
    assert result.mchf_correlation < result.ci_correlation
    assert abs(result.mchf_virial_ratio - 2) < 1e-5
    lowest = result.r4["alper"].states[0]
    assert lowest.label == (4, 0)
    expected = mp.sqrt(5) / 3, -mp.sqrt(15) / 6, 1 / 6
    assert all(abs(a - b) < 1e-15 for a, b in zip(lowest.coefficients, expected, strict=True))


@pytest.mark.parametrize("atom", ["He", "Li", "N", "O", "F", "Ne"])
def test_no_partner_means_no_correlation(cli, atom):
    found = cli("near-degeneracy", atom, "--digits", 3, "--json").json()
    assert len(found["configurations"]) == 1
    assert (found["ci_correlation"], found["mchf_correlation"]) == ("0", "0")
    assert (found["ci_splitting"], found["r4"]) == (None, {})


@pytest.mark.parametrize(("atom", "term"), [("C", "1D"), ("C", "1S"), ("N", "2P"), ("O", "1S")])
def test_excited_terms_do_have_partners(atom, term):
    result = near_degeneracy(atom, term=term, digits=5)
    assert result.mchf_correlation < result.ci_correlation < -0.01
    assert abs(result.mchf_virial_ratio - 2) < 1e-5


def test_a_slater_basis_lies_just_above_the_limit():
    basis = "8x1s:0.55*1.5,2s:1,5x2p:0.5*1.6"
    assert 0 < near_degeneracy("Be", orbitals=basis).mchf_energy + 14.6168453 < 2e-4


@pytest.mark.parametrize("atom", ["Be", "B", "C"])
def test_correlation_over_z_tends_to_the_hydrogenic_value(atom):
    (sequence,) = near_degeneracy(atom, charges=[30, 60, 120], digits=6).sequences
    for name in "ci_correlation", "mchf_correlation":
        a, b, c = (
            getattr(i, name) / int(z) for z, i in zip(sequence.charges, sequence.ions, strict=True)
        )
        # Richardson's extrapolation removes the terms in 1/Z and 1/Z^2.
        assert abs((a - 6 * b + 8 * c) / 3 / sequence.limiting_slope - 1) < 3e-4
    if atom == "Be":
        assert (sequence.zeroth_order, sequence.first_order) == (-1.25, Fraction(586373, 373248))
        assert abs(sequence.mixed_first_order - 1.559274208) < 1e-9


def test_the_fit_recovers_an_exact_law():
    points = [(Fraction(z), n, to_arb(z * (5 - 2 * n))) for z in (4, 7, 9) for n in (0, 1, 2)]
    assert [round(float(x), 12) for x in isoelectronic.fit_charge_law(points)] == [5, 2]
    assert [round(float(x), 12) for x in isoelectronic.fit_charge_law(points[1::3])] == [3]


def test_an_interrupted_sequence_keeps_its_finished_ions(monkeypatch):
    measure = isoelectronic.MixingSteps.measure

    def stop_at_carbon(steps, *arguments):
        if steps.state.atom.nuclear_charge == 6:
            raise KeyboardInterrupt
        return measure(steps, *arguments)

    monkeypatch.setattr(isoelectronic.MixingSteps, "measure", stop_at_carbon)
    with pytest.raises(Interrupted) as caught:
        near_degeneracy("Be", charges="3..6", digits=2)
    ions = caught.value.result.to_dict()["sequences"][0]["ions"]
    assert [(ion["atom"], ion["ci_correlation"]) for ion in ions] == [
        ("Be", "-0.043"),
        ("B+", "-0.058"),
    ]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["Be", "--term", "3P"], "has no term '3P'; it has 1S"),
        (["Al"], "past the limit of 12"),
        (["Be", "B"], "name one atom"),
        (["Be", "--orbitals", "1s:3.7,2s:1"], "at least 1 p function"),
        (["Be", "--charges", "9..5"], "must rise"),
        (["Be", "--charges", "4..500"], "past the limit of 120"),
        (["Be", "--charges", "many"], "Z must be a finite number"),
        (["C", "--charges", "4,5"], "starts at Z = 6"),
        (["Be", "B+", "--charges", "5"], "the same sequence"),
        (["Be", "--charges", "5", "--orbitals", "1s:1"], "leave out the orbitals"),
    ],
)
def test_bad_input(cli, arguments, message):
    run = cli("near-degeneracy", *arguments)
    assert (run.code, run.out, run.err.count("\n")) == (2, "", 1)
    assert message in run.err


def test_the_plot_shows_the_calculated_values():
    axes = Figure().subplots()
    draw_sequences(axes, near_degeneracy("Be", charges="4,5", digits=3))
    frozen, optimised, hydrogenic = (line.get_xydata() for line in axes.lines[:3])
    assert list(frozen[:, 0]) == [4, 5]
    for line, hartree in (frozen, 0.043039), (optimised, 0.043822), (hydrogenic, 4 * 0.011726842):
        assert abs(line[0, 1] - 27.211386 * hartree) < 1e-4
    assert axes.get_legend().get_texts()[0].get_text() == "2s² ¹S"
