"""Functions of position that take NumPy arrays too."""

import functools
from collections.abc import Callable
from typing import Any

import numpy as np


def elementwise(method: Callable[..., Any]) -> Callable[..., Any]:
    """Let a method of single numbers take arrays or lists, which are broadcast together.

    It then returns an array of objects, so no digit is lost; `.astype(float)` gives doubles.
    """

    @functools.wraps(method)
    def call(self: Any, *args: Any, **kwargs: Any) -> Any:
        given = [*args, *kwargs.values()]
        if not any(isinstance(value, np.ndarray | list | tuple | range) for value in given):
            return method(self, *args, **kwargs)

        def at_point(*point: Any) -> Any:
            named = dict(zip(kwargs, point[len(args) :], strict=True))
            return method(self, *point[: len(args)], **named)

        return np.frompyfunc(at_point, len(given), 1)(*(np.asarray(v, object) for v in given))

    return call
