"""A file of orbitals as numbered rows of fields, however it was typed, encoded or exported."""

import codecs
import csv
import re
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from hprec.errors import InputError
from hprec.notation.numbers import exact_number, exact_text, shortened
from hprec.notation.subshells import LETTERS
from hprec.orbitals.radial.slater_function import SlaterFunction

MAX_BYTES = 1_000_000
MAX_N = 50
EXPONENT_RANGE = Fraction(1, 10**6), Fraction(10**9)

LABEL = re.compile(r"([0-9]{1,4})([a-z])", re.IGNORECASE | re.ASCII)
_NUMBER = re.compile(r"[-+−–]?[.,]?[0-9][0-9.,/]*([ed][-+−–]?[0-9]+)?", re.IGNORECASE)
_COMMENT = re.compile(r"[#!%]|//|^```")
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\x1a"))
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@dataclass(frozen=True)
class Row:
    """A line without its comment. `cells` keeps a spreadsheet's columns, the empty ones too."""

    place: str
    text: str
    cells: tuple[str, ...]

    @property
    def fields(self) -> list[str]:
        return [field for cell in self.cells for field in re.split(r"[\s:=]+", cell) if field]

    def error(self, cause: str) -> InputError:
        return InputError(f"{self.place}: {cause}")

    def number(self, field: str, name: str) -> Fraction:
        try:
            return exact_number(decimal_point(field), name)
        except InputError:
            raise self.error(f"{name} must be a number, not {shortened(field)}") from None

    def function(self, label: str, exponent: str) -> SlaterFunction:
        return slater_function(label, self.number(exponent, "the exponent"), self.place)


def looks_numeric(field: str) -> bool:
    return bool(_NUMBER.fullmatch(field))


def decimal_point(field: str) -> str:
    return field.replace(",", ".")


def slater_function(label: str, exponent: Fraction, place: str) -> SlaterFunction:
    """The function of a type such as 2p. `place` starts the message if there is no such one."""
    match = LABEL.fullmatch(label.strip())
    if not match or match[2].lower() not in LETTERS:
        raise InputError(f"{place}: {shortened(label)} is not an orbital type such as 1s or 3d")
    n, l = int(match[1]), LETTERS.index(match[2].lower())
    if n <= l:
        raise InputError(f"{place}: there is no {label} function; n must be at least {l + 1}")
    if n > MAX_N:
        raise InputError(f"{place}: n = {n} is past the limit of {MAX_N}")
    if not EXPONENT_RANGE[0] <= abs(exponent) <= EXPONENT_RANGE[1] and exponent:
        raise InputError(f"{place}: the exponent is outside the limits of 1e-6 to 1e9")
    if exponent <= 0:
        raise InputError(f"{place}: the exponent must be positive, not {exact_text(exponent)}")
    return SlaterFunction(n, l, exponent)


def read_text(path: Path) -> str:
    """The text of a file in UTF-8, UTF-16, UTF-32 or a one-byte code page."""
    try:
        with path.open("rb") as stream:
            data = stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    if len(data) > MAX_BYTES:
        raise InputError(f"{path} is past the size limit of {MAX_BYTES // 10**6} MB")
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError(f"{path} is a workbook or an archive; save the table as CSV or text")
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8")
    if encoding == "utf-8" and 4 * data.count(0) > len(data):
        encoding = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        if encoding != "utf-8":
            raise InputError(f"{path} is cut off, or is not valid {encoding.upper()}") from None
        # Types and numbers are ASCII, so the choice of code page can only affect titles.
        text = data.decode("cp1252", errors="replace")
    if "\0" in text:
        raise InputError(f"{path} is not a text file")
    return text


def split_rows(text: str, source: str) -> list[Row]:
    """The lines that are neither blank nor a comment."""
    rows = []
    for number, line in enumerate(re.split(r"\r*\n|\r", text.translate(_INVISIBLE)), 1):
        content = _COMMENT.split(line, maxsplit=1)[0]
        row = Row(f"{source}, line {number}", content.strip(), _cells(content))
        if row.fields:
            rows.append(row)
    return rows


def _cells(line: str) -> tuple[str, ...]:
    delimiter = next((mark for mark in ";\t|" if mark in line), None)
    if delimiter is None:
        # In "1s 2,5" every comma lies inside a field that is a number, so it is a decimal comma.
        words = line.replace(":", " ").split()
        with_comma = [word for word in words if "," in word]
        if len(words) > 1 and all(
            re.fullmatch(r"[^,.a-z]*\d,\d[^,.]*", w, re.I) for w in with_comma
        ):
            return tuple(word.strip("\"'") for word in words)
        delimiter = ","
    try:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        cells = [line]
    return tuple(cell.strip().strip("\"'").strip() for cell in cells)
