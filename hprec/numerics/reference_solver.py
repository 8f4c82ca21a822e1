"""The reference solver: all roots of H c = E S c, in mpmath.

With S = L L^T, the roots are those of the symmetric matrix L^-1 H L^-T. The reduction loses as
many digits as the condition number of S has, so the solver measures that and adds them.
"""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from mpmath import mp

from hprec.errors import InputError
from hprec.inputs import exact_number, whole_number
from hprec.numerics.digits import decimal_text, error_text
from hprec.numerics.precision import Number, bits_for_digits, to_mpf, working_precision
from hprec.results import Result, Table

MAX_SIZE = 600
MAX_DIGITS = 2000
GUARD_BITS = 32

#: Builds (H, S) as mpmath matrices at the working precision.
MatrixBuilder = Callable[[], tuple[Any, Any]]


@dataclass(frozen=True, repr=False)
class Eigensystem(Result):
    """The roots in rising order. `vectors[k]` belongs to `energies[k]`, and c^T S c = 1.

    `residuals[k]` is |L^-1 (H - E S) c|; a true root lies within that distance of E.
    `condition_number` is that of S scaled to unit diagonal, in the 1-norm.
    """

    energies: tuple[Number, ...]
    vectors: tuple[tuple[Number, ...], ...]
    residuals: tuple[Number, ...]
    condition_number: Number
    digits: int
    working_bits: int

    def to_dict(self) -> dict[str, Any]:
        return {
            "energies": [decimal_text(energy, self.digits) for energy in self.energies],
            "vectors": [[decimal_text(c, self.digits) for c in vector] for vector in self.vectors],
            "residuals": [error_text(residual) for residual in self.residuals],
            "condition_number": error_text(self.condition_number),
            "working_bits": self.working_bits,
        }

    def _tables(self) -> list[Table]:
        rows = [
            (str(root), decimal_text(energy, self.digits), error_text(self.residuals[root]))
            for root, energy in enumerate(self.energies)
        ]
        note = (
            f"Condition number of S {error_text(self.condition_number)}; {self.working_bits} bits."
        )
        return [Table("Roots of H c = E S c", rows, ("root", "E", "residual"), [note])]


class DependentFunctionError(InputError):
    """The overlap matrix is not positive definite from the function `index` (from 0) on."""

    def __init__(self, index: int) -> None:
        super().__init__(
            f"S is not positive definite: function {index + 1} depends linearly on those before it"
        )
        self.index = index

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.index,)


def solve_eigenproblem(hamiltonian: Any, overlap: Any = None, *, digits: int = 34) -> Eigensystem:
    """All roots of H c = E S c for real symmetric H and positive definite S (by default 1).

    The matrices are nested lists, NumPy arrays or mpmath matrices. Their entries count as exact:
    "0.1" and 0.1 are both 1/10. Time grows as the cube of the size, about 30 s for 130 rows.

    >>> roots = solve_eigenproblem([[2, 1], [1, 2]], [[1, "1/4"], ["1/4", 1]], digits=20)
    >>> roots.to_dict()["energies"]
    ['1.3333333333333333333', '2.4000000000000000000']
    """
    digits = whole_number(digits, "digits", 1, MAX_DIGITS)
    h = _exact_matrix(hamiltonian, "H", digits)
    identity = [[int(i == j) for j in range(len(h))] for i in range(len(h))]
    s = _exact_matrix(identity if overlap is None else overlap, "S", digits)
    if len(s) != len(h):
        raise InputError(f"H has {len(h)} rows, but S has {len(s)}")

    def build() -> tuple[Any, Any]:
        return _rounded(h), _rounded(s)

    return solve_all_roots(build, digits)


def solve_all_roots(build: MatrixBuilder, digits: int, expected_loss: int = 0) -> Eigensystem:
    """Solve for matrices that are built anew whenever the precision has to rise.

    `expected_loss` is a first guess at the bits that the conditioning of S will cost.
    """
    wanted = bits_for_digits(digits)
    bits = wanted + 2 * GUARD_BITS + expected_loss
    singular_beyond = 4 * bits + 2048
    retried_for_small_root = False
    while True:
        with working_precision(bits):
            h, s = build()
            try:
                inverse_factor, condition = _inverse_cholesky(s)
            except DependentFunctionError:
                if bits > singular_beyond:
                    raise
                bits *= 2
                continue
            if bits < (needed := wanted + mp.mag(condition) + GUARD_BITS):
                bits = needed + GUARD_BITS
                continue
            energies, rotation = mp.eigsy(inverse_factor * h * inverse_factor.T)
            vectors = inverse_factor.T * rotation
            defects = inverse_factor * (h * vectors - s * vectors * mp.diag(energies))
            residuals = tuple(mp.norm(defects.column(k)) for k in range(h.rows))
            noise = max(max(residuals), mp.eps * condition * mp.norm(energies, mp.inf))
            roots = list(energies)
            # A root far smaller than the largest needs more bits for as many significant digits.
            if min(map(abs, roots)) < mp.ldexp(noise, wanted + 4):
                if not retried_for_small_root or any(
                    noise < abs(root) < mp.ldexp(noise, wanted + 4) for root in roots
                ):
                    retried_for_small_root = True
                    bits += max(bits, 1024)
                    continue
                roots = [root if abs(root) > noise else mp.zero for root in roots]
            columns = tuple(_with_positive_peak(vectors.column(k)) for k in range(h.rows))
            return Eigensystem(tuple(roots), columns, residuals, condition, digits, bits)


def _inverse_cholesky(overlap: Any) -> tuple[Any, Number]:
    """L^-1 and the condition number of S.

    mpmath's own Cholesky neither names the dependent row nor accepts a badly scaled matrix.
    """
    size = overlap.rows
    lower: list[list[Number]] = []
    inverse = mp.zeros(size)
    for i in range(size):
        row: list[Number] = []
        for j in range(i):
            row.append((overlap[i, j] - mp.fdot(row, lower[j][:j])) / lower[j][j])
        pivot = overlap[i, i] - mp.fdot(row, row)
        if pivot <= mp.ldexp(abs(overlap[i, i]), GUARD_BITS - mp.prec):
            raise DependentFunctionError(i)
        lower.append([*row, mp.sqrt(pivot)])
        inverse[i, i] = 1 / lower[i][i]
        for j in range(i):
            inverse[i, j] = -mp.fdot((row[k], inverse[k, j]) for k in range(j, i)) * inverse[i, i]
    norms = [mp.sqrt(overlap[i, i]) for i in range(size)]
    unit_overlap = mp.matrix(
        [[overlap[i, j] / (norms[i] * norms[j]) for j in range(size)] for i in range(size)]
    )
    unit_inverse = mp.matrix([[inverse[i, j] * norms[j] for j in range(size)] for i in range(size)])
    return inverse, mp.mnorm(unit_overlap, 1) * mp.mnorm(unit_inverse.T * unit_inverse, 1)


def _with_positive_peak(vector: Any) -> tuple[Number, ...]:
    sign = 1 if max(vector, key=abs) > 0 else -1
    return tuple(sign * entry for entry in vector)


def _rounded(rows: list[list[Fraction]]) -> Any:
    return mp.matrix([[to_mpf(entry) for entry in row] for row in rows])


def _exact_matrix(matrix: Any, name: str, digits: int) -> list[list[Fraction]]:
    rows = matrix.tolist() if hasattr(matrix, "tolist") else matrix
    sequences = list, tuple
    if not isinstance(rows, sequences) or not rows:
        raise InputError(f"{name} must be a square matrix with at least one row")
    if len(rows) > MAX_SIZE:
        raise InputError(f"{name} has {len(rows)} rows, past this solver's limit of {MAX_SIZE}")
    if any(not isinstance(row, sequences) or len(row) != len(rows) for row in rows):
        raise InputError(
            f"{name} must be square: each of its {len(rows)} rows needs as many entries"
        )
    exact = [
        [exact_number(entry, f"{name}[{i}][{j}]") for j, entry in enumerate(row)]
        for i, row in enumerate(rows)
    ]
    # The two triangles of a computed matrix may differ by rounding, below the digits asked for.
    for i, row in enumerate(exact):
        for j in range(i):
            upper, lower = exact[j][i], row[j]
            scale = max(upper**2, abs(row[i] * exact[j][j]))
            if (upper - lower) ** 2 * 100**digits > scale:
                raise InputError(
                    f"{name} is not symmetric to {digits} digits: "
                    f"{name}[{i}][{j}] - {name}[{j}][{i}] = {decimal_text(lower - upper, 2)}"
                )
            row[j] = exact[j][i] = (upper + lower) / 2
    return exact
