"""A table of orbital types and exponents, as typed or saved from a spreadsheet, and ADF files."""

import logging
import re

from hprec.notation.numbers import shortened
from hprec.notation.subshells import LETTERS
from hprec.orbitals.radial.slater_function import SlaterFunction
from hprec.orbitals.readers.text_rows import LABEL, Row, looks_numeric

_COLUMNS = {
    "type": re.compile(r"((orbital|sto|function) )?type|orbital|function|label|shell|sto|nl"),
    "exponent": re.compile(r"((orbital|slater) )?(exponents?|exp|zeta|alpha|ζ|α)( .*)?"),
    "n": re.compile("n"),
    "l": re.compile("l"),
}
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")

_log = logging.getLogger("hprec")


def is_adf_file(rows: list[Row]) -> bool:
    keywords = [_keyword(row) for row in rows]
    # A table may have "Basis" as its title, but then a header of its own follows.
    return "BASIS" in keywords and ("END" in keywords or not any(map(_header, rows)))


def read_adf_file(rows: list[Row]) -> list[tuple[SlaterFunction, str]]:
    """The BASIS block. The FIT block expands densities and is no part of the basis."""
    keywords = [_keyword(row) for row in rows]
    start = keywords.index("BASIS")
    if "END" not in keywords[start:]:
        raise rows[-1].error("the BASIS block has no END; is the file cut off?")
    end = keywords.index("END", start)
    if "BASIS" in keywords[end:]:
        raise rows[keywords.index("BASIS", end)].error("a second BASIS block; keep one in a file")
    for row in rows[end:]:
        if row.fields[0].upper() == "CORE" and set(row.fields[1:]) - {"0"}:
            _log.warning("%s: the frozen core is not used, only the BASIS functions", row.place)
    return _functions([(row, *_type_and_exponent(row)) for row in rows[start + 1 : end]])


def read_plain_table(rows: list[Row]) -> list[tuple[SlaterFunction, str]]:
    """Titles and a header may stand above the functions. Every later row must be a function."""
    start = next((i for i, row in enumerate(rows) if _may_be_function(row)), len(rows))
    headers = [row for row in rows[:start] if _header(row)]
    entries = []
    for position, row in enumerate(rows[start:]):
        if headers and len(row.cells) > 2 and len(headers[-1].cells) > 2:
            entries.append((row, *_by_column(row, headers[-1])))
        else:
            entries.append((row, *_type_and_exponent(row, position)))
    functions = _functions(entries)
    if headers and len(headers[-1].cells) > 2:
        used = _header(headers[-1]).values()
        if unused := [cell for i, cell in enumerate(headers[-1].cells) if cell and i not in used]:
            _log.warning("%s: columns not used: %s", headers[-1].place, ", ".join(unused))
    return functions


def _keyword(row: Row) -> str:
    return " ".join(row.fields).upper()


def _may_be_function(row: Row) -> bool:
    """True for a damaged function too, which must not pass for a title."""
    first, *rest = row.fields
    numbers = [field for field in row.fields if looks_numeric(field)]
    if LABEL.match(first) and len(first) <= 3:
        return len(rest) <= 1 or bool(numbers)
    if LABEL.match(first) and looks_numeric(first[2:]):
        return True
    if numbers and any(LABEL.fullmatch(cell) for cell in row.cells):
        return len(rest) <= 2 or looks_numeric(first) or any(n.strip("0123456789") for n in numbers)
    short = all(len(field) <= 3 for field in row.fields if field not in numbers)
    return bool(numbers) and short


def _header(row: Row) -> dict[str, int]:
    """The position of each known column, if the row names enough of them."""
    names = [re.sub(r"[\W_]+", " ", cell.lower()).strip() for cell in row.cells]
    found = {
        column: [i for i, name in enumerate(names) if pattern.fullmatch(name)]
        for column, pattern in _COLUMNS.items()
    }
    kind = ["type"] if found["type"] else ["n", "l"]
    if not all(found[column] for column in [*kind, "exponent"]):
        return {}
    if len(found["exponent"]) > 1:
        raise row.error("several columns hold exponents; keep one")
    return {column: found[column][0] for column in [*kind, "exponent"]}


def _by_column(row: Row, header: Row) -> tuple[str, str]:
    columns = _header(header)
    named = max(i for i, cell in enumerate(header.cells) if cell) + 1
    if any(row.cells[named:]):
        return _type_and_exponent(row)
    if len(row.cells) < named and len(row.cells) <= max(columns.values()):
        raise row.error("this row has fewer columns than the header; is the file cut off?")
    cell = {column: row.cells[i] for column, i in columns.items()}
    if "type" in cell:
        return cell["type"], cell["exponent"]
    l = cell["l"]
    letter = LETTERS[int(l)] if re.fullmatch("[0-9]{1,2}", l) and int(l) < len(LETTERS) else l
    return cell["n"] + letter, cell["exponent"]


def _type_and_exponent(row: Row, position: int | None = None) -> tuple[str, str]:
    fields = row.fields
    serials = () if position is None else (str(position), str(position + 1))
    if len(fields) == 3 and fields[0] in serials and LABEL.fullmatch(fields[1]):
        fields = fields[1:]
    if len(fields) == 2:
        swapped = looks_numeric(fields[0]) and LABEL.fullmatch(fields[1])
        return (fields[1], fields[0]) if swapped else (fields[0], fields[1])
    if len(fields) == 1 and LABEL.fullmatch(fields[0]):
        raise row.error(f"{fields[0]} has no exponent: an empty cell, or a file that is cut off")
    if len(fields) == 3 and fields[1].isdigit() and f"{fields[1]},{fields[2]}" in row.text:
        raise row.error(
            f"{shortened(row.text)} is ambiguous: a decimal comma, or a third column? "
            "Use a decimal point, or semicolons between the columns"
        )
    raise row.error(
        f"expected a type and an exponent, such as '1s 2.5', not {shortened(row.text)}; "
        "start a comment with #, and name any further columns in a header"
    )


def _functions(entries: list[tuple[Row, str, str]]) -> list[tuple[SlaterFunction, str]]:
    functions = [(row.function(label, exponent), row.place) for row, label, exponent in entries]
    with_comma = [(row, exponent) for row, _, exponent in entries if "," in exponent]
    if with_comma:
        row, exponent = with_comma[0]
        if any("." in other for _, _, other in entries):
            raise row.error(f"{exponent} has a comma, but other exponents have a decimal point")
        if ";" not in row.text and all(_THOUSANDS.fullmatch(other) for _, other in with_comma):
            raise row.error(
                f"{exponent} is ambiguous: a decimal comma, or thousands? "
                "Use a decimal point, or semicolons between the columns"
            )
    return functions
