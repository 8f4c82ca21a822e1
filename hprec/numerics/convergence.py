"""Estimates of the error of the last of a sequence of values. They are not bounds."""

from collections.abc import Sequence

from mpmath import mp

from hprec.numerics.precision import Number

# No basis here gains more digits than this for each order; a faster drop is an accident.
_FASTEST_RATE = 2
_SLOWEST_RATIO = 0.98


def variational_error(orders: Sequence[int], values: Sequence[Number], noise: Number) -> Number:
    """The distance of the last of three or more falling values from their limit.

    It is taken as the whole of the last change, which is really the error of the value before.
    Where the changes fall slowly, their geometric tail is added several times over.
    """
    earlier, last = (abs(values[k] - values[k - 1]) + noise for k in (-2, -1))
    earlier_step, last_step = (orders[k] - orders[k - 1] for k in (-2, -1))
    if earlier <= 100 * noise:
        return earlier + last
    ratio = min((last / earlier) ** (mp.mpf(last_step) / earlier_step), _SLOWEST_RATIO)
    last = max(last, earlier * mp.mpf(10) ** (-_FASTEST_RATE * earlier_step))
    return 2 * last * max(1, 3 * ratio / (1 - ratio))


def oscillating_error(values: Sequence[Number], expected_ratio: Number) -> Number:
    """The error of the last of three values that approach their limit from either side.

    Two neighbours may agree by chance, so the change before counts too, reduced by the ratio by
    which errors are expected to fall.
    """
    earlier, last = (abs(values[k] - values[k - 1]) for k in (-2, -1))
    slowness = 1 if 3 * last <= earlier else 10
    return 3 * slowness * max(last, earlier * expected_ratio)
