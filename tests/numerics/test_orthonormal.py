"""The Cholesky factorisation in balls, against the shifted Legendre polynomials."""

import flint
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hprec.numerics import balls
from hprec.numerics.linalg.orthonormal import orthonormaliser
from hprec.numerics.precision import TooFewBitsError, working_precision


def hilbert(size):
    """The overlaps of the powers of x between 0 and 1."""
    return flint.arb(1) / (np.indices((size, size)).sum(axis=0) + 1).astype(object)


@given(st.integers(1, 25), st.integers(200, 500))
def test_the_orthonormal_functions_are_enclosed(size, bits):
    with working_precision(bits):
        rows = orthonormaliser(hilbert(size))
    with working_precision(2 * bits):
        for n, row in enumerate(rows):
            exact = flint.fmpq_poly.legendre_p(n)(flint.fmpq_poly([-1, 2]))
            for k, entry in enumerate(row):
                assert entry.contains(flint.arb(2 * n + 1).sqrt() * exact[k])
    assert balls.largest_radius(rows) < 2.0 ** (8 * size + 10 - bits)


def test_the_factor_is_enclosed():
    with working_precision(300):
        upper = balls.cholesky_rows(hilbert(12))
        assert all(x.contains(0) for x in (balls.product(upper.T, upper) - hilbert(12)).flat)
        assert balls.largest_radius(upper) < 1e-50 and (np.tril(upper, -1) == 0).all()


@pytest.mark.parametrize("size", range(22, 34, 2))
def test_rounding_is_not_taken_for_independence(size):
    with working_precision(113), pytest.raises(TooFewBitsError):
        orthonormaliser(hilbert(size))
