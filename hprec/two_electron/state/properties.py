"""The standard table of a state's properties."""

from collections.abc import Callable

from hprec.errors import InputError
from hprec.numerics.estimate import Estimate
from hprec.two_electron.state.wavefunction import Wavefunction

#: By JSON key: what it is, and how to get it.
PROPERTIES: dict[str, tuple[str, Callable[[Wavefunction], Estimate]]] = {
    "s": ("<r1 + r2>", lambda state: state.expectation(s=1)),
    "t": ("<|r1 - r2|>", lambda state: state.expectation(t=1)),
    "u": ("<r12>", lambda state: state.expectation(u=1)),
    "sigma_s": ("standard deviation of s", lambda state: state.standard_deviation("s")),
    "sigma_t": ("standard deviation of |t|", lambda state: state.standard_deviation("t")),
    "sigma_u": ("standard deviation of u", lambda state: state.standard_deviation("u")),
    "r": ("<r1>", lambda state: state.radius_moment(1)),
    "r_squared": ("<r1^2>", lambda state: state.radius_moment(2)),
    "inverse_r": ("<1/r1>", lambda state: state.radius_moment(-1)),
    "inverse_r_squared": ("<1/r1^2>", lambda state: state.radius_moment(-2)),
    "r12_squared": ("<r12^2>", lambda state: state.expectation(u=2)),
    "inverse_r12": ("<1/r12>", lambda state: state.expectation(u=-1)),
    "delta_r1": ("<delta(r1)>", Wavefunction.delta_r1),
    "delta_r12": ("<delta(r12)>", Wavefunction.delta_r12),
    "kinetic_energy": ("<T>", Wavefunction.kinetic_energy),
    "potential_energy": ("<V>", Wavefunction.potential_energy),
    "angular_kinetic_energy": ("<T_ang>", Wavefunction.angular_kinetic_energy),
    "virial_ratio": ("-<V>/<T>", Wavefunction.virial_ratio),
    "nuclear_cusp": ("cusp ratio at the nucleus", Wavefunction.nuclear_cusp),
    "electron_cusp": ("cusp ratio at r12 = 0", Wavefunction.electron_cusp),
}

#: Their limits are known, so they test the basis and need not reach the digits asked for.
DIAGNOSTICS = ("virial_ratio", "nuclear_cusp", "electron_cusp")


def standard_properties(state: Wavefunction) -> dict[str, Estimate | None]:
    """None stands for one that does not exist, such as a triplet's electron cusp."""
    values: dict[str, Estimate | None] = {}
    for key, (_, calculate) in PROPERTIES.items():
        try:
            values[key] = calculate(state)
        except InputError:
            values[key] = None
    return values
