"""`hprec.solve_eigenproblem`: the reference solver on a user's own matrices."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from mpmath import mp

from hprec.errors import InputError
from hprec.notation.numbers import exact_number, whole_number
from hprec.numerics.digits import decimal_text, error_text
from hprec.numerics.linalg.reference_solver import AllRoots, solve_all_roots
from hprec.numerics.precision import to_mpf
from hprec.results.printed import Printed, Record, held, rough
from hprec.results.provenance import recorded
from hprec.results.result import Calculated, Table

MAX_SIZE = 600
MAX_DIGITS = 2000


@dataclass(frozen=True, repr=False)
class Eigensystem(AllRoots, Calculated):
    """The roots in rising order. `vectors[k]` belongs to `energies[k]`, and c^T S c = 1.

    `residuals[k]` is |L^-1 (H - E S) c|; a true root lies within that distance of E.
    `condition_number` is that of S scaled to unit diagonal, in the 1-norm.
    """

    def _record(self) -> Record:
        # The roots are in whatever unit H is, so none counts as an energy in hartree.
        return {
            "energies": [held(decimal_text(energy, self.digits)) for energy in self.energies],
            "vectors": [[rough(decimal_text(c, self.digits)) for c in v] for v in self.vectors],
            "residuals": [Printed(error_text(residual), "error") for residual in self.residuals],
            "condition_number": rough(error_text(self.condition_number)),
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


@recorded()
def solve_eigenproblem(hamiltonian: Any, overlap: Any = None, *, digits: int = 34) -> Eigensystem:
    """All roots of H c = E S c for real symmetric H and positive definite S (by default 1).

    The matrices are nested lists, NumPy arrays or mpmath matrices. Their entries count as exact:
    "0.1" and 0.1 are both 1/10. Time grows as the cube of the size: a minute or so for 130 rows.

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

    return Eigensystem(**vars(solve_all_roots(build, digits)))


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
