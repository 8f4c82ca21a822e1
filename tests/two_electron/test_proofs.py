"""Two-sided bounds for the exact problem, and `verify`."""

import json
import shutil
from fractions import Fraction
from pathlib import Path

import flint
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from references import EXACT, HELIUM

import hprec
from hprec.derivations.framework.quadrature import gauss_integral
from hprec.derivations.two_electron import coordinates
from hprec.numerics.binary_text import number_text, parse_number
from hprec.numerics.precision import to_fraction, working_precision
from hprec.runtime.envelope import write_document
from hprec.two_electron.state.variance import mean_and_variance


@pytest.mark.parametrize(
    ("ion", "state", "energy"),
    [("H-", "1^1S", EXACT["H-", "1^1S"]), ("He", "1^1S", HELIUM), ("Be2+", "2^3S", None)],
)
def test_the_interval_is_narrow_and_holds_the_energy(ion, state, energy):
    result = hprec.energy(ion, state=state, digits=9, prove=True)
    truth = Fraction(energy or hprec.energy(ion, state=state, digits=22).to_dict()["energy"])
    lower, upper = map(to_fraction, (result.lower_bound, result.upper_bound))
    assert lower < truth < upper and upper - lower < abs(truth) * 1e-9


powers = st.tuples(
    st.integers(0, 3), st.sampled_from([0, 2, 4]), st.integers(0, 3), st.integers(0, 1)
)


@given(st.sets(powers, max_size=6), st.sampled_from(["3.4", "4", "29/7"]))
def test_every_interval_of_a_small_basis_holds_the_energy(terms, exponent):
    basis = sorted(terms | {(0, 0, 0, 0)})
    result = hprec.energy(
        "He", basis=basis, exponent=exponent, digits=10, prove=True, solver="tuned"
    )
    assert to_fraction(result.lower_bound) < Fraction(HELIUM) < to_fraction(result.upper_bound)
    assert 0 <= result.upper_bound - result.energy < 1e-12


def test_the_variance_agrees_with_quadrature():
    s, t, u = coordinates.HYLLERAAS
    basis = [(0, 0, 0), (0, 0, 1), (1, 2, 0), (-1, 0, 2), (1, 0, 0, 1), (0, 0, 0, 1)]
    result = hprec.energy("He", basis=basis, exponent="3.6", digits=16)
    state, centre = result.wavefunction, float(result.energy)
    psi = sympy.exp(-1.8 * s) * sum(
        float(c) * s**l * t**m * u**n * sympy.log(s) ** j
        for (l, m, n, j), c in state.coefficients.items()
    )
    potential = 2 * coordinates.ATTRACTION + coordinates.REPULSION - centre
    square = (
        coordinates.kinetic_operator(psi) + potential * psi
    ) ** 2 * coordinates.volume_element()
    values = sympy.lambdify((s, t, u), square, "numpy", cse=True)

    def integrand(s, y, z):
        """The corner where r1 = 0 is singular, so the nodes crowd towards it."""
        jacobian, y, z = 25 * (y * z) ** 4, 1 - y**5, 1 - z**5
        return values(s, s * y * z * (1 - 1e-15), s * y) * s**2 * y * jacobian

    with working_precision(300):
        mean, variance = mean_and_variance(state._problem, state._expansion, flint.arb(-3))
    assert float(mean) == pytest.approx(centre, abs=1e-14)
    assert float(variance) == pytest.approx(2 * gauss_integral(integrand, 60), rel=1e-8)


@pytest.fixture(scope="module")
def record(tmp_path_factory):
    path = tmp_path_factory.mktemp("proof") / "helium.json"
    return hprec.energy("He", digits=8, prove=True, save=path), path


def test_verify_proves_the_bounds_again_without_a_solver(record, cli, monkeypatch):
    monkeypatch.setattr("hprec.numerics.linalg.tuned_solver._refine", None)
    run, claimed = cli("verify", record[1], "--json"), record[0].to_dict()
    assert run.code == 0 and run.json()["verified"] is True
    assert all(run.json()[side] == claimed[side] for side in ("lower_bound", "upper_bound"))


def moved(text, change):
    with working_precision(400):
        return number_text(parse_number(text) + change)


def spoil_coefficient(content):
    rows = content["wavefunction"]["solutions"][-1]["coefficients"]
    first, rest = rows[0].split(" ", 1)
    rows[0] = f"{moved(first, 1e-4)} {rest}"


def first_entry(matrix, text):
    def forge(content):
        state = content["wavefunction"]
        rows = (state | state["solutions"][-1])[matrix]
        rows[0] = f"{text} {rows[0].split(' ', 1)[1]}"

    return forge


def erase_transform(content):
    rows = content["wavefunction"]["transform"]
    rows[:] = [" ".join(["0x0p0"] * len(rows))] * len(rows)


def rename_by_nucleus(name):
    """Helium's coefficients prove an upper bound far below the energy of H-."""

    def forge(content):
        nucleus = {"ion": name, "mass": "1e60", "uncertainty": "1e60", "source": "as given"}
        content["problem"]["nucleus"] = nucleus
        content["inputs"]["ion"] = name
        mass = {"value": number_text(10**60), "error": "0x0p0", "digits": 30}
        content.update(ion=name, atom=name, lower_bound=None, nuclear_mass=mass)

    return forge


def hide_wrong_digits(content):
    content["digits"] = 1
    content["energy"]["value"] = moved(content["energy"]["value"], -1e-5)


FORGERIES = {
    "another charge": rename_by_nucleus("H-"),
    "another mass": rename_by_nucleus("4He"),
    "atom": lambda c: c.update(atom="Li+"),
    "inputs": lambda c: c["inputs"].update(state="2^1S"),
    "function": lambda c: c.update(function="radial_limit"),
    "digits": hide_wrong_digits,
    "no wavefunction": lambda c: c.update(wavefunction=None),
    "zero function": erase_transform,
    "huge coefficient": first_entry("coefficients", "0x1p9999999"),
    "huge transform": first_entry("transform", "0x1p9999999"),
    "huge power": lambda c: c["wavefunction"]["angular"].__setitem__(-1, "99998 99999"),
    "huge logarithm": lambda c: c["wavefunction"]["radial"].__setitem__(-1, "1 99999"),
    "lower": lambda c: c.update(lower_bound=moved(c["lower_bound"], 1e-20)),
    "upper": lambda c: c.update(upper_bound=moved(c["upper_bound"], -1e-20)),
    "energy": lambda c: c["energy"].update(value=moved(c["energy"]["value"], -1e-5)),
    "coefficient": spoil_coefficient,
    "ion": lambda c: c["problem"].update(ion="Li+"),
    "label": lambda c: c.update(ion="Li+"),
    "model": lambda c: c["problem"].update(lmax=0),
    "state": lambda c: c["problem"].update(state="2^1S"),
    "spin": lambda c: c["problem"].update(state="2^3S"),
    "kink": lambda c: c["wavefunction"]["angular"].__setitem__(-1, "1 0"),
}


@pytest.mark.parametrize("name", FORGERIES)
def test_a_forgery_with_a_mended_checksum_exits_with_1(record, cli, tmp_path, name):
    content = json.loads(record[1].read_text())["content"]
    FORGERIES[name](content)
    write_document(tmp_path / "forged.json", "result", content, 2)
    run = cli("verify", tmp_path / "forged.json", "--json")
    assert (run.code, run.json()["verified"]) == (1, False)
    assert ("every coefficient is zero" in run.out) == (name == "zero function")


DAMAGE = {
    "lmax": lambda c: c["problem"].update(lmax=0.0),
    "mass": lambda c: c["problem"].update(
        nucleus={"ion": "He", "mass": "-1", "uncertainty": "0", "source": ""}
    ),
    "solution": lambda c: c["wavefunction"]["solutions"][0].update(coefficients=["0x1p0"] * 999),
    "one bound": lambda c: c.update(upper_bound=None),
}


@pytest.mark.parametrize("name", DAMAGE)
def test_a_file_that_hprec_cannot_have_written_is_refused(record, cli, tmp_path, name):
    content = json.loads(record[1].read_text())["content"]
    DAMAGE[name](content)
    write_document(tmp_path / "damaged.json", "result", content, 2)
    assert [cli(command, tmp_path / "damaged.json").code for command in ("verify", "load")] == [
        2,
        2,
    ]


@pytest.mark.parametrize("request_", [{"ion": "Ps-"}, {"ion": "He", "nuclear_mass": "22/7"}])
def test_verify_names_the_mass_that_its_bound_is_for(request_, tmp_path):
    result = hprec.energy(**request_, basis="hylleraas", order=1, prove=True, save=tmp_path / "a")
    found = hprec.verify(tmp_path / "a")
    assert found.verified and found.to_dict()["nuclear_mass"] == result.to_dict()["nuclear_mass"]


@pytest.mark.parametrize("name", ["proven", "waves", "fixed-basis"])
def test_released_files_are_verified(name, tmp_path):
    path = shutil.copy(Path(__file__).parent.parent / "released/ee3376c" / f"{name}.json", tmp_path)
    assert hprec.verify(path).verified


def test_a_file_without_a_proof_to_check(cli, tmp_path):
    hprec.solve_eigenproblem([[1]], save=tmp_path / "a.json")
    hprec.radial_limit("He", state="2^1S", digits=3, save=tmp_path / "b.json")
    assert [cli("verify", tmp_path / name).code for name in ("a.json", "b.json", "c.json")] == [
        2
    ] * 3


def test_an_interrupted_proof_is_saved_for_verify_to_finish(cli, tmp_path, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("hprec.two_electron.solve.automatic.prove_bounds", interrupt)
    path = str(tmp_path / "cut.json")
    assert cli("energy", "He", "--digits", "9", "--prove", "--save", path).code == 3
    assert hprec.load(path).lower_bound is None
    proof = hprec.verify(path)
    assert to_fraction(proof.lower_bound) < Fraction(HELIUM) < to_fraction(proof.upper_bound)
    assert proof.verified and proof.error_estimate < 1e-8
