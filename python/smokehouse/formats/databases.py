"""SQLite databases, GeoPackages among them."""

import sqlite3
from collections.abc import Sequence
from contextlib import closing

import polars as pl

from smokehouse.formats.fields import Field
from smokehouse.formats.files import InputFile
from smokehouse.formats.headers import best_header, wanted_columns


def table_headers(file: InputFile) -> list[list[str]]:
    with closing(_connect(file)) as database:
        return list(_tables(database).values())


def read_database(file: InputFile, fields: Sequence[Field]) -> pl.DataFrame:
    def quoted(name: str) -> str:
        return '"' + name.replace('"', '""') + '"'

    with closing(_connect(file)) as database:
        tables = _tables(database)
        if not tables:
            raise file.error("the database has no tables", "Download it again.")
        table = list(tables)[best_header(list(tables.values()), fields)]
        columns = list(wanted_columns(file, tables[table], fields).values())
        as_text = ", ".join(f"cast({quoted(column)} as text)" for column in columns)
        cursor = database.execute(f"select {as_text} from {quoted(table)}")
        schema = dict.fromkeys(columns, pl.String)
        batches = [pl.DataFrame(schema=schema)]
        while rows := cursor.fetchmany(200_000):
            batches.append(pl.DataFrame(rows, schema=schema, orient="row"))
        return pl.concat(batches)


def _connect(file: InputFile) -> sqlite3.Connection:
    return sqlite3.connect(f"{file.path.resolve().as_uri()}?immutable=1", uri=True)


def _tables(database: sqlite3.Connection) -> dict[str, list[str]]:
    # Virtual tables need SpatiaLite, and hold no records.
    names = database.execute("select name from sqlite_master where type = 'table' and rootpage > 0").fetchall()
    return {
        name: [column for (column,) in database.execute("select name from pragma_table_info(?)", (name,))]
        for (name,) in names
    }
