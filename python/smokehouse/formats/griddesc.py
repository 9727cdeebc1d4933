"""GRIDDESC, the list of map projections and grids that SMOKE and CMAQ share."""

import math
import re
from dataclasses import dataclass

from smokehouse.formats.files import InputFile
from smokehouse.formats.text import read_utf8

_MAX_BYTES = 2**24
_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|!.*|[^\s,!]+""")
_PROJECTION_FIELDS = ("GDTYP", "P_ALP", "P_BET", "P_GAM", "XCENT", "YCENT")
_GRID_FIELDS = ("XORIG", "YORIG", "XCELL", "YCELL", "NCOLS", "NROWS")
_REMEDY = "Correct the file: it lists projections, a blank name (' '), then grids."

Line = tuple[int, list[str]]


@dataclass(frozen=True)
class Projection:
    kind: int
    alpha: float
    beta: float
    gamma: float
    origin_longitude: float
    origin_latitude: float


@dataclass(frozen=True)
class GridDescription:
    """A grid. Its corner and cell sizes are in the projection's units: metres, or degrees for kind 1."""

    name: str
    projection: Projection
    west: float
    south: float
    cell_width: float
    cell_height: float
    columns: int
    rows: int


def read_grid(file: InputFile, name: str) -> GridDescription:
    """Return the grid of that name, in any case. Of two with one name the first counts, as in the I/O API."""
    projections, grids = _segments(file)
    if name.upper() not in grids:
        raise file.error(f"it has no grid called {name!r}", f"Choose from {', '.join(grids)}.")
    lines = grids[name.upper()]
    row, projection_name = lines[0][0], _name(lines[0][1][0])
    if projection_name not in projections:
        raise file.error(f"row {row} names the projection {projection_name!r}, which is not defined", _REMEDY)
    kind, *angles = _numbers(file, projections[projection_name], _PROJECTION_FIELDS)
    west, south, width, height, columns, rows = _numbers(file, [(row, lines[0][1][1:]), *lines[1:]], _GRID_FIELDS)
    projection = Projection(int(kind), *angles)
    return GridDescription(name.upper(), projection, west, south, width, height, int(columns), int(rows))


def _segments(file: InputFile) -> tuple[dict[str, list[Line]], dict[str, list[Line]]]:
    """Return the lines that describe each projection and each grid, by name."""
    try:
        if file.path.stat().st_size > _MAX_BYTES:
            raise file.error("it is too large to be a GRIDDESC file", "Check the path given to --griddesc.")
        text = read_utf8(file).decode()
    except OSError as error:
        raise file.error(error.strerror or str(error), "Check the path given to --griddesc.") from error
    # The first line is a heading, whatever it holds.
    lines = [
        (row, tokens)
        for row, line in enumerate(text.lstrip().split("\n")[1:], 2 + text[: -len(text.lstrip())].count("\n"))
        if (tokens := [token for token in _TOKEN.findall(line) if not token.startswith("!")])
    ]
    segments: tuple[dict[str, list[Line]], dict[str, list[Line]]] = ({}, {})
    at = 0
    for segment in segments:
        while at < len(lines) and (name := _name(lines[at][1][0])):
            end = at + 2
            # Fortran reads on when a line holds too few numbers.
            while end < len(lines) and _number(lines[end][1][0]) is not None:
                end += 1
            if not lines[at + 1 : end]:
                raise file.error(f"it ends at row {lines[at][0]}, before {name!r} is described", _REMEDY)
            segment.setdefault(name, lines[at + 1 : end])
            at = end
        at += 1
    if not segments[1]:
        raise file.error("it lists no grid", _REMEDY)
    return segments


def _name(token: str) -> str:
    return token.strip("'\"").strip().upper()


def _number(token: str) -> float | None:
    try:
        number = float(token.upper().replace("D", "E"))
    except ValueError:
        return None
    return number if math.isfinite(number) else None


def _numbers(file: InputFile, lines: list[Line], fields: tuple[str, ...]) -> list[float]:
    tokens = [(row, token) for row, line in lines for token in line]
    numbers = []
    for field, (row, token) in zip(fields, tokens, strict=False):
        number = _number(token)
        if number is None:
            raise file.error(f"row {row}, field {field}: {token!r} is not a number", _REMEDY)
        if field in ("XCELL", "YCELL", "NCOLS", "NROWS") and number <= 0:
            raise file.error(f"row {row}, field {field}: {token} is not above zero", _REMEDY)
        if field in ("GDTYP", "NCOLS", "NROWS") and not number.is_integer():
            raise file.error(f"row {row}, field {field}: {token} is not a whole number", _REMEDY)
        numbers.append(number)
    if len(numbers) < len(fields):
        raise file.error(f"row {lines[-1][0]} ends before the field {fields[len(numbers)]}", _REMEDY)
    return numbers
