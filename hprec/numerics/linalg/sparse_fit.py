"""The few columns of a matrix that best fit a vector: greedy growth, exchanges and restarts."""

import numpy as np

from hprec.numerics.balls import Doubles

# The part of a unit column that is new must stand well above rounding.
_LEAST_NEW_PART = 1e-22


def best_subset(
    columns: Doubles, target: Doubles, count: int, restarts: int
) -> tuple[float, list[int]]:
    """The squared misfit and the columns of the best fit found. The same input gives the same."""
    columns = columns / np.linalg.norm(columns, axis=0)
    random = np.random.default_rng(0)
    best = current = _descend(columns, target, [], count)
    for _ in range(restarts):
        dropped = int(random.integers(1, max(2, count // 4) + 1))
        kept = random.permutation(current[1])[dropped:].tolist()
        trial = _descend(columns, target, kept, count)
        # Accepting a slightly worse fit lets the search leave a valley.
        if trial[0] < 1.3 * current[0]:
            current = trial
        best = min(best, trial)
    return best


def _descend(
    columns: Doubles, target: Doubles, chosen: list[int], count: int
) -> tuple[float, list[int]]:
    """Fill up to `count` columns, then exchange one at a time while that helps."""
    best = (np.inf, chosen)
    while True:
        frame, triangle = np.linalg.qr(columns[:, chosen])
        inside = frame.T @ columns
        outside = columns - frame @ inside
        residual = target - frame @ (frame.T @ target)
        residual -= frame @ (frame.T @ residual)
        misfit = float(residual @ residual)
        overlaps, sizes = residual @ outside, np.einsum("ij,ij->j", outside, outside)
        if len(chosen) < count:
            gains = overlaps**2 / (sizes + _LEAST_NEW_PART)
            gains[chosen] = -1
            chosen = [*chosen, int(gains.argmax())]
            continue
        if misfit > 0.999 * best[0]:
            return min(best, (misfit, chosen))
        best = (misfit, chosen)
        # Row i is the direction that is lost with column i.
        lost = np.linalg.inv(triangle)
        lost /= np.linalg.norm(lost, axis=1, keepdims=True)
        loss, regained = (lost @ (frame.T @ target))[:, None], lost @ inside
        gains = (overlaps + loss * regained) ** 2 / (
            sizes + regained**2 + _LEAST_NEW_PART
        ) - loss**2
        gains[:, chosen] = -np.inf
        leaving, entering = np.unravel_index(gains.argmax(), gains.shape)
        chosen = [int(entering) if place == leaving else kept for place, kept in enumerate(chosen)]
