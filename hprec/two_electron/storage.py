"""Saved results and checkpoints. docs/file-formats.md describes both."""

from collections.abc import Sequence
from fractions import Fraction
from pathlib import Path
from typing import Any

import numpy as np

from hprec.errors import InputError
from hprec.notation.ions import parse_ion
from hprec.notation.numbers import exact_number, exact_text
from hprec.notation.states import parse_state
from hprec.numerics.balls import Balls
from hprec.numerics.binary_text import number_text, parse_number
from hprec.numerics.estimate import Estimate
from hprec.numerics.precision import Number, to_mpf
from hprec.results.provenance import mark, versions
from hprec.runtime.envelope import read_document, write_document
from hprec.runtime.files import FilePath, check_writable
from hprec.two_electron.basis.named import exact_power
from hprec.two_electron.problem import Problem
from hprec.two_electron.result import EnergyResult
from hprec.two_electron.solve.ladder import Ladder, Rung
from hprec.two_electron.state.expansion import Expansion, Solution
from hprec.two_electron.state.wavefunction import Wavefunction

Record = dict[str, Any]


def _real(text: str | None) -> Number:
    return None if text is None else to_mpf(parse_number(text))


def _real_text(value: Number) -> str | None:
    return None if value is None else number_text(value)


def _matrix_rows(matrix: Balls) -> list[str]:
    return [" ".join(map(number_text, row)) for row in matrix]


def _matrix(rows: Sequence[str]) -> Balls:
    return np.array([[parse_number(text) for text in row.split()] for row in rows]).reshape(
        len(rows), -1
    )


def _rung_record(rung: Rung) -> Record:
    reals = {key: number_text(getattr(rung, key)) for key in ("energy", "rounding", "residual")}
    return {"order": rung.order, "size": rung.size, **reals}


def _rung(record: Record) -> Rung:
    reals = (_real(record[key]) for key in ("energy", "rounding", "residual"))
    return Rung(int(record["order"]), int(record["size"]), *reals)


def _estimate_record(number: Estimate) -> Record:
    return {
        "value": number_text(number.value),
        "error": number_text(number.error),
        "digits": number.digits,
    }


def _estimate(record: Record) -> Estimate:
    return Estimate(_real(record["value"]), _real(record["error"]), int(record["digits"]))


def _problem_record(problem: Problem) -> Record:
    return {"ion": problem.ion.name, "state": problem.state.name, "lmax": problem.lmax}


def wavefunction_record(state: Wavefunction) -> Record:
    expansion = state._expansion
    return {
        "exponent": exact_text(expansion.exponent),
        "digits": state._digits,
        "noise": number_text(state._noise),
        "radial": [f"{p} {j}" for p, j in expansion.radial],
        "angular": [f"{b} {c}" for b, c in expansion.angular],
        "transform": _matrix_rows(expansion.transform),
        "solutions": [
            {
                "kinetic": number_text(solution.kinetic),
                "potential": number_text(solution.potential),
                "coefficients": _matrix_rows(solution.coefficients),
            }
            for solution in expansion.solutions
        ],
    }


def wavefunction_from_record(record: Record, problem: Problem) -> Wavefunction:
    def power(text: str) -> Any:
        value = Fraction(text)
        return value.numerator if value.denominator == 1 else value

    radial = tuple((power(p), int(j)) for p, j in map(str.split, record["radial"]))
    angular = tuple(
        (exact_power(b, "b"), exact_power(c, "c")) for b, c in map(str.split, record["angular"])
    )
    solutions = tuple(
        Solution(
            _matrix(s["coefficients"]), parse_number(s["kinetic"]), parse_number(s["potential"])
        )
        for s in record["solutions"]
    )
    transform = _matrix(record["transform"])
    if transform.shape != (len(radial),) * 2 or solutions[-1].coefficients.shape != (
        len(radial),
        len(angular),
    ):
        raise ValueError("the matrices do not fit the lists of functions")
    expansion = Expansion(
        exact_number(record["exponent"], "the exponent"), radial, transform, angular, solutions
    )
    return Wavefunction(problem, expansion, _real(record["noise"]), int(record["digits"]))


def save_result(result: EnergyResult, path: FilePath) -> None:
    properties, state = result.properties, result._wavefunction
    content = {
        "summary": f"{result._problem.title}, {result._problem.model}: {result._estimate}",
        "problem": _problem_record(result._problem),
        "inputs": result.inputs,
        "versions": result._versions or versions(),
        "incomplete": result._incomplete,
        "energy": _estimate_record(result._estimate),
        "exponent": exact_text(result._exponent),
        "lower_bound": _real_text(result.lower_bound),
        "upper_bound": _real_text(result.upper_bound),
        "notes": list(result.notes),
        "convergence": [_rung_record(rung) for rung in result.convergence],
        "partial_waves": [_estimate_record(wave) for wave in result._wave_limits],
        "properties": None
        if properties is None
        else {k: _estimate_record(v) if v else None for k, v in properties.items()},
        "wavefunction": state and wavefunction_record(state),
    }
    write_document(path, "result", content)


def load(path: FilePath) -> EnergyResult:
    """Read a result that `result.save(path)` or `--save` wrote, with its wavefunction."""
    with read_document(path, "result") as (content, _):
        saved = content["problem"]
        problem = Problem(parse_ion(saved["ion"]), parse_state(saved["state"]), saved["lmax"])
        energy, properties, state = (
            _estimate(content["energy"]),
            content["properties"],
            content["wavefunction"],
        )
        result = EnergyResult(
            energy=energy.value,
            error_estimate=energy.error,
            digits=energy.digits,
            convergence=tuple(map(_rung, content["convergence"])),
            inputs=content["inputs"],
            _problem=problem,
            _exponent=exact_number(content["exponent"], "the exponent"),
            lower_bound=_real(content["lower_bound"]),
            upper_bound=_real(content["upper_bound"]),
            _wave_limits=tuple(map(_estimate, content["partial_waves"])),
            properties=properties and {k: v and _estimate(v) for k, v in properties.items()},
            notes=tuple(content["notes"]),
            _wavefunction=state and wavefunction_from_record(state, problem),
        )
        mark(result, "energy" if problem.lmax is None else "radial_limit", result.inputs)
        vars(result).update(_versions=dict(content["versions"]), _incomplete=content["incomplete"])
        return result


class Checkpoint:
    """The rungs that a run has finished, for each partial-wave limit on its way."""

    def __init__(self, path: FilePath, problem: Problem) -> None:
        check_writable(path, "checkpoint")
        self._path, self._problem = path, _problem_record(problem)
        self._ladders: dict[str, tuple[Fraction, list[Rung]]] = {}
        if not Path(path).exists():
            return
        with read_document(path, "checkpoint") as (content, _):
            if (saved := content["problem"]) != self._problem:
                other = Problem(parse_ion(saved["ion"]), parse_state(saved["state"]), saved["lmax"])
                raise InputError(
                    f"the checkpoint {path} is for {other.title}, {other.model}; name another file"
                )
            for key, ladder in content["ladders"].items():
                exponent = exact_number(ladder["exponent"], "the exponent")
                self._ladders[key] = exponent, [_rung(rung) for rung in ladder["rungs"]]

    @staticmethod
    def _key(ladder: Ladder) -> str:
        return "full" if ladder.problem.lmax is None else str(ladder.problem.lmax)

    def restore(self, ladder: Ladder) -> None:
        if self._key(ladder) in self._ladders:
            ladder.exponent, ladder.rungs = self._ladders[self._key(ladder)]

    def record(self, ladder: Ladder) -> None:
        self._ladders[self._key(ladder)] = ladder.exponent, ladder.rungs
        ladders = {
            key: {"exponent": exact_text(exponent), "rungs": [_rung_record(rung) for rung in rungs]}
            for key, (exponent, rungs) in self._ladders.items()
        }
        write_document(self._path, "checkpoint", {"problem": self._problem, "ladders": ladders})
