"""The error of the last of a sequence of values, from their changes. It is not a bound.

The last change is in effect the error of the value before, so taking it is cautious already.
"""

from collections.abc import Sequence

from mpmath import mp

from hprec.numerics.estimate import Estimate
from hprec.numerics.precision import Number

#: Convergence has plateaus, on which the error can be about half of the last change.
SAFETY = 4
_SLOWEST_RATIO = 0.98
_UNSTEADY_RATIO = 0.75


def _with_tail(change: Number, ratio: Number) -> Number:
    """Where the changes shrink slowly, those still to come add up to more than the last."""
    return SAFETY * change * max(1, 3 * ratio / (1 - ratio))


def _changes(values: Sequence[Estimate]) -> tuple[Number, Number]:
    earlier, last = (mp.fsub(values[k].value, values[k - 1].value, exact=True) for k in (-2, -1))
    return abs(earlier), abs(last)


def monotone_error(
    values: Sequence[Estimate], strides: Sequence[float], fastest_gain: float
) -> tuple[Number, Number]:
    """For three values that move one way: the error, and the ratio of their two changes.

    `strides` are the lengths of the two steps between them.
    """
    noise = sum(value.error for value in values)
    earlier, last = (change + noise for change in _changes(values))
    if earlier <= 100 * noise:
        return earlier + last, mp.zero
    last = max(last, earlier * mp.mpf(10) ** (-fastest_gain * strides[0]))
    per_stride = min((last / earlier) ** (mp.mpf(strides[1]) / strides[0]), _SLOWEST_RATIO)
    return _with_tail(last, per_stride), min(last / earlier, 1)


def oscillating_error(values: Sequence[Estimate], energy_ratio: Number) -> Number:
    """For three values that approach their limit from either side, beside a monotone energy.

    Two neighbours may agree by chance, so the change before counts too. It is reduced as a
    wavefunction's error is: by the square root of the energy's ratio.
    """
    earlier, last = _changes(values)
    expected = min(mp.sqrt(energy_ratio), _SLOWEST_RATIO)
    is_unsteady = 3 * last > earlier and last > values[-1].error + values[-2].error
    ratio = max(expected, _UNSTEADY_RATIO * is_unsteady)
    return _with_tail(max(last, earlier * expected), ratio) + values[-1].error


def pair_error(values: Sequence[Estimate]) -> Number:
    """For two values only, of which the second is known to be far better."""
    change = abs(mp.fsub(values[-1].value, values[-2].value, exact=True))
    return SAFETY * change + values[-1].error
