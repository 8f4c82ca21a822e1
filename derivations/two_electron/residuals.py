"""H psi for S states, and the moments of its square, which Temple's lower bound needs.

Let w be the volume element's part in x = t/s and y = u/s. For psi = f(s) x^b y^c,

    F = s^2 w psi    and    R = s^2 w (H - E) psi

are sums of products of an image of f and a polynomial in x and y. Then <psi|psi>, <H - E> and
<(H - E)^2> are the integrals of F F, F R and R R with the measure s ds dx dy / w.
In the radial model w = 1 - x^2, the volume element holds its square, and the measure is s ds dx.
"""

from functools import cache

import sympy
from mpmath import mp

from ..framework.quadrature import gauss_integral
from ..framework.records import Check, Derivation, Evaluator, Expr, Step
from . import radial_model
from .coordinates import ATTRACTION, REPULSION, Z, kinetic_operator, s, t, u, weight
from .observables import FOLD, folded, folded_moment
from .primitive import LOG, SCALED, b, c, monomials, p, triangle, triangle_moment, unit_moment, x, y
from .radial_model import alpha, energy

j = sympy.Symbol("j", real=True)
f = sympy.Function("f")(s)

#: The images of f, by name.
IMAGES = {
    "curvature": s**2 * f.diff(s, 2),
    "slope": s * f.diff(s),
    "value": f,
    "potential": s * f,
    "energy": s**2 * f,
}


def exact_hamiltonian(function: Expr) -> Expr:
    """With lengths in units of 1/alpha."""
    return alpha**2 * kinetic_operator(function) + alpha * (Z * ATTRACTION + REPULSION) * function


def angular_weight(is_radial: bool) -> Expr:
    if is_radial:
        return sympy.cancel(radial_model.FLATTENING.subs(SCALED) / s**2)
    return sympy.cancel(weight().subs(SCALED) / s**3)


@cache
def angular_images(is_radial: bool) -> dict[str, Expr]:
    """What goes with each image of f in R, and as "norm" with "energy" in F. See `evaluators`."""
    angular = (t / s) ** b * (1 if is_radial else (u / s) ** c)
    hamiltonian = radial_model.hamiltonian if is_radial else exact_hamiltonian
    unknowns = sympy.symbols("f2 f1 f0")
    names = dict(zip((f.diff(s, 2), f.diff(s), f), unknowns, strict=True))
    acted = sympy.expand((hamiltonian(f * angular) - energy * f * angular).subs(names) / angular)
    scale = angular_weight(is_radial) * (x * y) ** 2
    terms = monomials(sympy.powsimp(acted).subs(SCALED) * s**2 * scale, (*unknowns, s))
    images = {}
    for name, image in IMAGES.items():
        (key,) = monomials(image.subs(names), (*unknowns, s))
        images[name] = sympy.factor(terms.pop(key))
    if terms:
        raise ValueError(f"H psi holds further images of f: {terms}")
    return images | {"norm": sympy.factor(scale)}


@cache
def radial_images() -> dict[str, Expr]:
    """Of f = s^p (ln s)^j exp(-s/2), over s^p (ln s)^(j - 2) exp(-s/2), with L = ln s."""
    function = s**p * sympy.log(s) ** j * sympy.exp(-s / 2)
    return {
        name: sympy.expand(
            sympy.powsimp(sympy.expand(image.subs(f, function).doit() / function)).subs(
                sympy.log(s), LOG
            )
            * LOG**2
        )
        for name, image in IMAGES.items()
    }


@cache
def exact_moment() -> Expr:
    """Of x^b y^c / w over the triangle. 1/(1 - x^2) is a mean of 1 and the fold."""
    first, second = sympy.symbols("first second")
    identity = sympy.numer(sympy.together(y / angular_weight(False) - first - second * FOLD))
    shares = sympy.solve(sympy.Poly(identity, x).coeffs(), (first, second))
    return shares[first] * triangle(b, c - 1) + shares[second] * folded(b, c - 1)


def evaluators() -> list[Evaluator]:
    arguments = (x, y, b, c, Z, alpha, energy)
    summary = "By image of f, the polynomial that goes with it, over x^(b - 2) y^(c - 2)."
    return [
        Evaluator(
            "radial_images",
            "Over s^p L^(j - 2) exp(-s/2), with L = ln s.",
            (s, LOG, p, j),
            radial_images(),
        ),
        Evaluator("exact_images", summary, arguments, angular_images(False)),
        Evaluator("radial_model_images", summary, arguments, angular_images(True)),
        Evaluator(
            "exact_moment",
            "The integral of x^b y^c / (y (1 - x^2)) over the triangle.",
            (triangle, folded, b, c),
            exact_moment(),
        ),
    ]


def _closed_moment() -> Expr:
    def closed(formula: Expr) -> Expr:
        return lambda first, second: formula.subs({b: first, c: second}, simultaneous=True)

    return (
        exact_moment()
        .replace(folded, closed(folded_moment()))
        .replace(triangle, closed(triangle_moment()))
    )


def _steps() -> list[Step]:
    steps = [Step("w, the volume element's part in x and y", angular_weight(False))]
    for name, image in IMAGES.items():
        polynomial = angular_images(False)[name] / (x * y) ** 2
        steps.append(Step(f"In s^2 w (H - E) psi over x^b y^c, the part with {image}", polynomial))
    return [*steps, Step("The integral of x^b y^c / w", sympy.piecewise_fold(_closed_moment()))]


def _check(is_radial: bool) -> Check:
    """The variance from the images and moments, against quadrature of the operator's own result."""
    numbers = {Z: 2, alpha: 3, energy: -sympy.Rational(5, 2), p: 2, j: 1, b: 2, c: 1 - is_radial}
    radial = {name: image.subs(numbers) * s**2 / LOG for name, image in radial_images().items()}
    angular = angular_images(is_radial)
    image = sum(radial[name] * angular[name].subs(numbers) for name in radial) * y ** (
        numbers[c] - 2
    )
    moment = unit_moment().subs(p, b) if is_radial else _closed_moment()
    derived = sum(
        factor * sympy.gamma(p + 2).diff(p, logs).subs(p, power) * moment.subs({b: db, c: dc})
        for (power, logs, db, dc), factor in monomials(image**2, (s, LOG, x, y), False).items()
    )
    function = (s**p * sympy.log(s) * sympy.exp(-s / 2) * (t / s) ** b * (u / s) ** c).subs(numbers)
    hamiltonian = radial_model.hamiltonian if is_radial else exact_hamiltonian
    square = (hamiltonian(function) - energy * function).subs(numbers) ** 2
    if is_radial:
        on_line = sympy.lambdify((s, t), square * radial_model.FLATTENING**2, "numpy", cse=True)
        numerical = gauss_integral(lambda s, x, _: s * on_line(s, s * x), points=12)
    else:
        values = sympy.lambdify((s, t, u), square * weight(), "numpy", cse=True)
        # With y from x to 1, the Jacobian cancels the pole of 1/r1.
        numerical = gauss_integral(
            lambda s, x, w: values(s, s * x, s * (x + (1 - x) * w)) * s**2 * (1 - x)
        )
    label = f"quadrature of the variance{' in the radial model' * is_radial}"
    return Check.numerical(label, mp.mpf(sympy.N(derived, 30)), numerical, 1e-9)


DERIVATIONS = (
    Derivation(
        "residual",
        "H psi, and the moments of its square",
        _steps,
        lambda: [_check(False), _check(True)],
    ),
)
