"""What it takes to redo a result: the function, its arguments as JSON, and the versions used."""

import functools
import inspect
import numbers
import platform
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from typing import Any, ParamSpec, TypeVar

from hprec.errors import ConvergenceError, Interrupted
from hprec.notation.numbers import exact_number, exact_text
from hprec.version import __version__

Arguments = ParamSpec("Arguments")
AnyResult = TypeVar("AnyResult")

LIBRARIES = "mpmath", "python-flint", "numpy", "scipy"

# A binary fraction has as many decimals as bits. Past this, p/q is the shorter text.
_MOST_DECIMALS = 200


def versions() -> dict[str, str | None]:
    """Of this process. The look-up is slow beside a short calculation, so it waits for a file."""
    from importlib.metadata import version

    own = {"hprec": __version__, "python": platform.python_version()}
    return {**own, **{name: version(name) for name in LIBRARIES}}


def exact_json(value: Any) -> Any:
    """An argument as a JSON value that means the same. Reals become text, so none is rounded.

    >>> exact_json((0.1, 2, "u*s", None))
    ['0.1', 2, 'u*s', None]
    """
    if hasattr(value, "tolist"):
        value = value.tolist()
    if value is None or isinstance(value, bool | str):
        return value
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Real | Decimal) or hasattr(value, "_mpf_"):
        number = exact_number(value, "an argument")
        if number.denominator.bit_length() > _MOST_DECIMALS:
            return f"{Decimal(number.numerator)}/{Decimal(number.denominator)}"
        return exact_text(number)
    if isinstance(value, dict):
        return {str(key): exact_json(item) for key, item in value.items()}
    return [exact_json(item) for item in value] if isinstance(value, Iterable) else str(value)


def mark(result: Any, function: str, inputs: dict[str, Any]) -> None:
    """Attach the origin to a frozen result. One that words its own `inputs` keeps them."""
    vars(result)["_function"] = function
    if "inputs" not in vars(result):
        vars(result)["inputs"] = exact_json(inputs)


def recorded(
    **readers: Callable[[Any], Any],
) -> Callable[[Callable[Arguments, AnyResult]], Callable[Arguments, AnyResult]]:
    """Make a public calculation mark its results, the partial ones too, with their origin.

    Each of the `readers` replaces the argument of its name, such as a path by the file's contents.
    The calculation gets the replacement, so what is recorded is what was used.
    """

    def decorate(function: Callable[Arguments, AnyResult]) -> Callable[Arguments, AnyResult]:
        @functools.wraps(function)
        def calculate(*args: Arguments.args, **kwargs: Arguments.kwargs) -> AnyResult:
            call = inspect.signature(function).bind(*args, **kwargs)
            call.apply_defaults()
            inputs = call.arguments
            for name, value in inputs.items():
                if name in readers and value is not None:
                    inputs[name] = readers[name](value)
                elif isinstance(value, Iterator):
                    inputs[name] = list(value)
            try:
                result = function(*call.args, **call.kwargs)
            except (ConvergenceError, Interrupted) as stop:
                if stop.result is not None:
                    mark(stop.result, function.__name__, inputs)
                    vars(stop.result)["_incomplete"] = str(stop)
                raise
            mark(result, function.__name__, inputs)
            return result

        return calculate

    return decorate
