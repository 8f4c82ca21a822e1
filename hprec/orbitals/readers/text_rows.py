"""A file of orbitals as numbered rows of fields, however it was typed, encoded or exported."""

import codecs
import csv
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice
from pathlib import Path

from hprec.errors import InputError
from hprec.notation.numbers import exact_number, exact_text, shortened
from hprec.notation.subshells import parse_subshell
from hprec.orbitals.radial.slater_function import SlaterFunction

MAX_BYTES = 1_000_000
MAX_N = 50
EXPONENT_RANGE = Fraction(1, 10**6), Fraction(10**9)

#: A space stands for any run of white space.
DELIMITERS = ";\t|, "
COMMENT = re.compile(r"[#!%]|//|^```")

#: Functions, each with the place that an error message names.
Placed = list[tuple[SlaterFunction, str]]

_BLANK = re.compile(r"[\s,;|\"':=]*|[\s,;|:+]*[-=_*]{3}[-=_*\s,;|:+]*")
_HAS_FUNCTION = re.compile(r"^\W*(\d+\W+)?\d+[a-z]\W+\d|^\W*\d[\d.,]*\W+\d+[a-z]\W*$", re.I)
_HAS_NUMBERS = re.compile(r"\b\d[a-z]?\b.*\b\d", re.I)
_NUMBER = re.compile(r"[-+−–]?[.,]?[0-9][0-9.,/]*([ed][-+−–]?[0-9]+)?", re.IGNORECASE)
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\x1a"))
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@dataclass(frozen=True)
class Row:
    """A line of a file. `cells` keeps a spreadsheet's columns, the empty ones too."""

    source: str
    line: int
    text: str
    cells: tuple[str, ...]

    @property
    def place(self) -> str:
        return f"{self.source}, line {self.line}"

    @property
    def fields(self) -> list[str]:
        return re.findall(r"[^\s:=;|]+", " ".join(self.cells)) or [self.text]

    def error(self, cause: str) -> InputError:
        return InputError(f"{self.place}: {cause}")

    def number(self, field: str, name: str) -> Fraction:
        try:
            return exact_number(field.replace(",", "."), name)
        except InputError:
            raise self.error(f"{name} must be a number, not {shortened(field)}") from None

    def function(self, label: str, exponent: str) -> SlaterFunction:
        return slater_function(label, self.number(exponent, "the exponent"), self.place)


def looks_numeric(field: str) -> bool:
    return bool(_NUMBER.fullmatch(field))


def slater_function(label: str, exponent: Fraction, place: str) -> SlaterFunction:
    """The function of a type such as 2p. `place` starts the message if there is no such one."""
    try:
        n, l = parse_subshell(label)
    except InputError as error:
        raise InputError(f"{place}: {error}") from None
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


class TextFile:
    """`rows` are the lines that are neither blank nor a comment, all split at one delimiter."""

    def __init__(self, text: str, name: str) -> None:
        self.name, self.lines = name, re.split(r"\r*\n|\r", text.translate(_INVISIBLE))
        contents = [COMMENT.split(line, maxsplit=1)[0].strip() for line in self.lines]
        votes = Counter(_delimiter(line) for line in contents if _HAS_FUNCTION.search(line))
        delimiter = next((mark for mark, _ in votes.most_common() if mark), " ")
        self.rows = [
            Row(name, number, line, cells_of(line, delimiter))
            for number, line in enumerate(contents, 1)
            if not _BLANK.fullmatch(line)
        ]

    def records(self, delimiter: str, start: int) -> Iterator[Row]:
        """What follows line `start`, comments included. A quoted cell may span lines."""
        while start < len(self.lines):
            line, count = self.lines[start], 1
            if line.count('"') % 2 and not COMMENT.match(line.lstrip()):
                rest = islice(self.lines, start, None)
                reader = csv.reader(rest, delimiter=delimiter, skipinitialspace=True, strict=True)
                with suppress(csv.Error):  # a stray quotation mark
                    next(reader)
                    count = reader.line_num
            spanned = self.lines[start : start + count]
            row = Row(self.name, start + 1, line.strip(), cells_of(" ".join(spanned), delimiter))
            if count > 1 and sum(bool(_HAS_NUMBERS.search(part)) for part in spanned) > 1:
                raise row.error("a quotation that opens here takes in the next row; close it")
            if not _BLANK.fullmatch(" ".join(spanned)):
                yield row
            start += count


def _delimiter(line: str) -> str | None:
    """The one that a row with a function suggests. In "1s 2,5" the comma is a decimal one."""
    if mark := next((mark for mark in DELIMITERS[:3] if mark in line), None):
        return mark
    words = line.replace(":", " ").split()
    decimal = [re.fullmatch(r"[^,.a-z]*\d,\d[^,.]*", word, re.I) for word in words if "," in word]
    return None if not decimal else " " if len(words) > 1 and all(decimal) else ","


def cells_of(line: str, delimiter: str) -> tuple[str, ...]:
    line = " ".join(line.split()) if delimiter == " " else line
    try:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        cells = [line]
    return tuple(cell.strip().strip("\"'").strip() for cell in cells)
