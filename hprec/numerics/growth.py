"""Which bases to solve next. They come in close threes, which is what an error estimate needs."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from mpmath import mp

from hprec.numerics.steps import Axis, Sizes, Step

_SLOWEST_RATE = 0.02


@dataclass(frozen=True)
class Trend:
    """Along one axis: log10 of the error at `size`, and the digits gained for each unit more."""

    size: int
    log_error: float
    rate: float


def trend(steps: Sequence[Step], axis: int, key: str) -> Trend:
    """From three or more steps along the axis. A change measures the error of the step before."""
    values = [step.values[key] for step in steps]
    changes = [
        float(mp.log10(abs(mp.fsub(b.value, a.value, exact=True)) + a.error + b.error or 1e-300))
        for a, b in pairwise(values)
    ]
    back, sizes = max(0, len(changes) - 4), [step.sizes[axis] for step in steps]
    # The rate sinks slowly as the sizes rise.
    rate = 0.9 * (changes[back] - changes[-1]) / (sizes[-2] - sizes[back])
    return Trend(sizes[-2], changes[-1], max(rate, _SLOWEST_RATE))


def first_round(axes: Sequence[Axis], steps: Sequence[Step]) -> list[Sizes]:
    """A checkpoint may hold the first steps of a run for other digits."""
    three = [tuple(axis.first + k * axis.step for axis in axes) for k in range(3)]
    if not steps:
        return three
    last = steps[-1].sizes
    further = tuple(size + axis.step for size, axis in zip(last, axes, strict=True))
    return [sizes for sizes in three if contains(sizes, last)] or [further]


def contains(larger: Sizes, smaller: Sizes) -> bool:
    return all(a > b for a, b in zip(larger, smaller, strict=True))


def next_round(
    axes: Sequence[Axis],
    last: Sizes,
    trends: Sequence[Trend],
    log_tolerance: float,
    fits: Callable[[Sizes], bool],
) -> list[Sizes]:
    """Each axis grows until its share of the error is small enough. Empty if none can grow."""
    sides = list(zip(axes, last, trends, strict=True))
    stuck = [t.log_error - 1 for axis, size, t in sides if size + axis.step > axis.limit]
    goal = max([log_tolerance - math.log10(len(axes)), *stuck])
    strides, top = [], []
    for axis, size, t in sides:
        stride = max(axis.step, min(math.ceil(2 / t.rate), size // 5))
        aim = t.size + math.ceil((t.log_error - goal) / t.rate) + stride
        if aim > 2.2 * size:  # a nearer stop corrects the rate, and costs little
            aim = min(2 * size, max(aim * 3 // 5, size + 3 * stride))
        strides.append(stride)
        top.append(max(size, min(aim, axis.limit)))
    while tuple(top) != last and not fits(tuple(top)):
        top = [size + (aim - size) * 3 // 4 for size, aim in zip(last, top, strict=True)]

    def shifted(sizes: Sequence[int], count: int) -> Sizes:
        return tuple(size + count * stride for size, stride in zip(sizes, strides, strict=True))

    if len(axes) > 1:
        if tuple(top) == last and not stuck:  # together the axes miss more than they do apart
            top = [size + axis.step for size, axis in zip(last, axes, strict=True)]
        return (
            [shifted(top, k) for k in (-2, -1, 0)]
            if tuple(top) != last and fits(tuple(top))
            else []
        )
    onward = [shifted(last, k + 1) for k in range(max(-((last[0] - top[0]) // strides[0]), 1))]
    if top[0] < last[0] + 3 * strides[0] and onward[-1][0] <= axes[0].limit and fits(onward[-1]):
        return onward
    return [sizes for k in (-2, -1, 0) if contains(sizes := shifted(top, k), last)]
