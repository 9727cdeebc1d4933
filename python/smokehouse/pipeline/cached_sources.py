"""Large inputs are read a few files at a time into the warehouse's cache, where DuckDB reads them as Parquet."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import polars as pl

from smokehouse.formats.files import InputFile
from smokehouse.pipeline.context import current_build
from smokehouse.pipeline.reuse import claim_entry
from smokehouse.sql_text import read_parquet
from smokehouse.storage.cache import kept

# Thousands of small files share entries, as DuckDB would spend its time opening them.
BATCH_BYTES = 8 * 2**20
_ROW_GROUP_BYTES = 16 * 2**20
_RECORDS = "records.parquet"
Reader = Callable[..., pl.DataFrame]


def cached_source(read: Reader, files: Iterable[InputFile], *arguments: Any) -> pl.DataFrame:
    """Return what a model with `materialized="cached"` returns: the SQL that reads its records.

    `read(files, *arguments)` must give each file the same records whichever files it is read with.
    """
    return pl.DataFrame({"records": [read_parquet(_record_files(read, files, arguments))]})


def cached_frame(read: Reader, files: Iterable[InputFile]) -> pl.DataFrame:
    """Return the records themselves, where they are few."""
    return pl.concat(pl.read_parquet(path.read_bytes()) for path in _record_files(read, files, ()))


def _record_files(read: Reader, files: Iterable[InputFile], arguments: tuple[Any, ...]) -> Iterator[Path]:
    values = [value.rows() if isinstance(value, pl.DataFrame) else value for value in arguments]
    for batch in _batches(files):
        grounds = [read.__module__, read.__name__, values, [(file.name, file.digest()) for file in batch]]
        yield kept(claim_entry(current_build(), grounds), partial(_write, read, batch, arguments)) / _RECORDS


def _batches(files: Iterable[InputFile]) -> list[list[InputFile]]:
    """Without files there is one empty batch, which gives the table its columns."""
    batches: list[list[InputFile]] = []
    held = BATCH_BYTES
    for file in files:
        size = sum(part.stat().st_size for part in file.parts())
        if held + size >= BATCH_BYTES:
            batches.append([])
            held = 0
        batches[-1].append(file)
        held += size
    return batches or [[]]


def _write(read: Reader, files: list[InputFile], arguments: tuple[Any, ...], folder: Path) -> None:
    records = read(files, *arguments)
    # DuckDB holds a row group per thread, and one of perimeters is large.
    rows = 1 + records.height * _ROW_GROUP_BYTES // (int(records.estimated_size()) + 1)
    with (folder / _RECORDS).open("wb") as stream:
        records.write_parquet(stream, compression="lz4", row_group_size=min(rows, 2**17))
