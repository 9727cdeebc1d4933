"""The shared table layer, through the occurrence reader. The fires here are invented."""

import csv
import gzip
import io
import random
import time
import unicodedata
import zipfile
from datetime import date

import polars as pl
import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from smokehouse.errors import InputError
from smokehouse.formats import files, tables
from smokehouse.formats.fields import Field
from smokehouse.formats.files import InputFile
from smokehouse.formats.tables import read_table
from smokehouse.readers.fires.occurrences import read_fire_occurrences

HEADER = "FIRE_NAME,DISCOVERY_DATE,CONT_DATE,FIRE_SIZE,LATITUDE,LONGITUDE\n"
CLEAN = HEADER + "PEÑA,2004-10-06,2004-10-21,1682.5,38.5,-120.25\nCAFÉ,2005-02-03,,10,39.125,-121.5\n"
ACRE = 4046.8564224
EXPECTED = [
    ("PEÑA", date(2004, 10, 6), date(2004, 10, 21), 1682.5 * ACRE, 38.5, -120.25, None, None),
    ("CAFÉ", date(2005, 2, 3), None, 10 * ACRE, 39.125, -121.5, None, None),
]


def read(folder, content, name="fires.csv"):
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return read_fire_occurrences([InputFile(folder / name, name)])


def contents(records):
    columns = ["fire_name", "start_date", "containment_date", "area_m2", "latitude", "longitude"]
    return records.select(*columns, "rejection", "warning").rows()


def dated(*dates):
    text = CLEAN
    for iso, written in zip(["2004-10-06", "2004-10-21", "2005-02-03"], dates, strict=True):
        text = text.replace(iso, written)
    return text


def zipped(**members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return buffer.getvalue()


def workbook():
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"default_date_format": "m/d/yy"}) as book:
        book.add_worksheet("notes").write(0, 0, "Invented fires")
        sheet = book.add_worksheet("fires")
        sheet.write_row(2, 0, HEADER.strip().split(","))
        sheet.write_row(3, 0, ["PEÑA", date(2004, 10, 6), date(2004, 10, 21), 1682.5, 38.5, -120.25])
        sheet.write_row(4, 0, ["CAFÉ", date(2005, 2, 3), None, 10, 39.125, -121.5])
    return buffer.getvalue()


SAVED = {
    "clean.csv": CLEAN,
    "mark.csv": CLEAN.encode("utf-8-sig"),
    "utf16.txt": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf16_unmarked.csv": CLEAN.encode("utf-16-le"),
    "windows.CSV": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "mixed_encodings.csv": CLEAN.encode().replace("É".encode(), "É".encode("cp1252")),
    "mac.csv": unicodedata.normalize("NFD", CLEAN).replace("\n", "\r"),
    "semicolons.csv": CLEAN.replace(",", ";").replace(".", ",").replace("1682", "1.682"),
    "thousands.csv": CLEAN.replace("1682.5", '"1,682.5"'),
    "lower_case.csv": CLEAN.replace(HEADER, HEADER.lower().replace("_", " ")),
    "padded.csv": CLEAN.replace(",", " , "),
    "titled.csv": "Fires, invented\n\n" + CLEAN.replace("\n", "\n,,,,,\n\n"),
    "no_last_line_end.csv": CLEAN.rstrip(),
    "month_first.csv": dated("10/6/2004 0:00", "10/21/2004 0:00", "2/3/2005 0:00"),
    "day_first_told_by_another_column.csv": dated("06/10/2004", "21/10/2004", "03/02/2005"),
    "month_names.csv": dated("6-Oct-04", '"October 21, 2004"', "3 Feb 2005"),
    "fires.csv.gz": gzip.compress(CLEAN.encode(), mtime=0),
    "fires.zip": zipped(**{"Readme.txt": "notes", "a/fires.csv": CLEAN, "__MACOSX/a/._fires.csv": "x"}),
    "fires.xlsx": workbook(),
}


@pytest.mark.parametrize("name", SAVED)
def test_a_table_reads_the_same_however_it_is_saved(tmp_path, name):
    folder = tmp_path / 'Zoë\'s "fires" [2020] #1'
    folder.mkdir()
    assert contents(read(folder, SAVED[name], name)) == EXPECTED


@pytest.mark.parametrize("zone", ["Pacific/Kiritimati", "America/Los_Angeles"])
def test_the_machines_time_zone_changes_nothing(tmp_path, monkeypatch, zone):
    with monkeypatch.context() as patch:
        patch.setenv("TZ", zone)
        time.tzset()
        records = read(tmp_path, dated("1097020800000", "2004-10-21T23:30:00-08:00", "2005-02-03T00:00:00Z"))
    time.tzset()
    assert contents(records) == EXPECTED


@pytest.mark.parametrize(("name", "rows"), [("clean.csv", [2, 3]), ("titled.csv", [6, 9]), ("fires.xlsx", [4, 5])])
def test_rows_are_numbered_as_a_spreadsheet_shows_them(tmp_path, name, rows):
    assert read(tmp_path, SAVED[name], name)["row_number"].to_list() == rows


def test_one_bad_value_is_named_and_the_other_rows_are_used(tmp_path):
    bad, good = read(tmp_path, CLEAN.replace("1682.5", "big")).to_dicts()
    assert (bad["file"], bad["row_number"], good["rejection"]) == ("fires.csv", 2, None)
    assert bad["rejection"].startswith("FIRE_SIZE: 'big' is not a number")


def test_a_bad_optional_value_is_a_warning(tmp_path):
    first = read(tmp_path, CLEAN.replace("2004-10-21", "soon")).row(0, named=True)
    assert first["rejection"] is None
    assert first["warning"].startswith("CONT_DATE: 'soon' is not a date")


def test_ambiguous_dates_say_so(tmp_path):
    text = dated("10/6/2004", "10/7/2004", "2/3/2005")
    records = read(tmp_path, text)
    assert records["start_date"][0] == date(2004, 10, 6)
    assert "day and month are ambiguous" in records["warning"][0]
    with pytest.raises(InputError, match="day and month are ambiguous"):
        read(tmp_path, text.replace(",", ";"))


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (CLEAN.replace("CAFÉ", "CAFÉ, EAST"), "more values than the header"),
        (CLEAN.replace(HEADER, HEADER[:-1] + ",STATE\n").replace("-120.25", "-120.25,CA")[:-3], "cut short"),
        (CLEAN.replace("-121.5", "121.5"), "must be negative"),
        (CLEAN.replace("39.125,-121.5", "19.5,-155.5"), "outside the contiguous United States"),
        (HEADER, "holds no records"),
    ],
)
def test_the_last_row_is_rejected_with_its_reason(tmp_path, text, reason):
    *others, last = read(tmp_path, text)["rejection"]
    assert reason in last
    assert not any(others)


ROW = "A,2004-10-06,,1.5,38.5,-120.25\n"
LONG = {
    "titles_gaps_and_faults": "Fires\n\n" + HEADER + (ROW * 5 + "\n,,,\n" + ROW.replace("1.5", "big")) * 4 + "B,2",
    "line_ends_in_quotes": HEADER + ROW.replace("A", '"A\n\nPEÑA\n"') * 20,
    "stray_and_padded_quotes": HEADER + (ROW * 3 + "\n" + ROW.replace("A", '6" PIPE') + ROW.replace("A", ' "B"')) * 4,
    "day_first_told_at_the_end": HEADER + ROW.replace("2004-10-06", "6/10/2004") * 20 + "B,21/10/2004,,1,38,-120\n",
    "decimal_comma_told_at_the_end": HEADER + 'A,2004-10-06,,"1,500",38,-120\n' * 20 + 'B,2004-10-06,,"0,5",38,-120\n',
}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
@pytest.mark.parametrize("name", LONG)
def test_large_text_is_read_in_pieces_with_the_same_result(tmp_path, monkeypatch, name, encoding):
    content = LONG[name].replace("\n", "\r\n").encode(encoding)
    whole = read(tmp_path, content)
    monkeypatch.setattr(tables, "PIECE_BYTES", 150)
    assert whole["rejection"].null_count() >= 20
    assert read(tmp_path, content).rows() == whole.rows()


UNREADABLE = {
    "empty.csv": ("", "the file is empty"),
    "header.csv": ("a,b\n1,2\n", "no column DISCOVERY_DATE"),
    "twice.csv": (CLEAN.replace("CONT_DATE", "latitude"), "two columns are called"),
    "swapped.csv": (CLEAN.replace("LATITUDE,LONGITUDE", "LONGITUDE,LATITUDE"), "are swapped"),
    "quote.csv": (CLEAN.replace("PEÑA", '"PEÑA'), "never closed"),
    "workbook.csv": (SAVED["fires.xlsx"], "not text"),
    "cut.zip": (SAVED["fires.zip"][:-40], "cut short"),
    "cut.csv.gz": (SAVED["fires.csv.gz"][:-20], "cut short"),
    "cut.xlsx": (SAVED["fires.xlsx"][:900], "cut short"),
    "text.parquet": (CLEAN, "not a .parquet file"),
    "text.sqlite": (CLEAN, "not a .sqlite file"),
    "fires.pdf": (CLEAN, "does not take that kind"),
}


@pytest.mark.parametrize("name", UNREADABLE)
def test_an_unreadable_file_is_named_with_the_cause(tmp_path, name):
    content, cause = UNREADABLE[name]
    with pytest.raises(InputError, match=f"{name}: .*{cause}"):
        read(tmp_path, content, name)


@pytest.mark.parametrize("name", ["fires.zip", "fires.csv.gz"])
def test_an_archive_past_the_size_limit_is_refused(tmp_path, monkeypatch, name):
    monkeypatch.setattr(files, "MAX_UNPACKED_BYTES", 50)
    with pytest.raises(InputError, match="unpacks to more than"):
        read(tmp_path, SAVED[name], name)


@pytest.mark.parametrize(("noise_mb", "blank_mb", "fits"), [(0, 200, False), (4, 200, False), (0, 56, True)])
def test_a_gz_is_refused_once_its_ratio_foretells_the_limit(tmp_path, monkeypatch, noise_mb, blank_mb, fits):
    monkeypatch.setattr(files, "MAX_UNPACKED_BYTES", 64 * 2**20)
    monkeypatch.setattr(files, "FORECAST_EVERY_BYTES", 16 * 2**20)
    path = tmp_path / "a.tif.gz"
    noise = gzip.compress(random.Random(1).randbytes(noise_mb * 2**20))
    path.write_bytes(noise + gzip.compress(bytes(8 * 2**20)) * (blank_mb // 8))
    members = files.plain_files([InputFile(path, path.name)], {".tif"})
    if fits:
        assert [member.path.stat().st_size for member in members] == [blank_mb * 2**20]
    else:
        with pytest.raises(InputError, match="it would unpack to more than"):
            list(members)


@given(
    rows=st.lists(st.tuples(st.text("ab é,;\t|\"'\n", max_size=8).map("x{}x".format), st.integers(0, 999)), min_size=1),
    separator=st.sampled_from(",;\t|"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
)
def test_what_the_csv_module_writes_is_read_back(tmp_path_factory, rows, separator, encoding, quoting):
    path = tmp_path_factory.mktemp("table") / "table.csv"
    with path.open("w", encoding=encoding, newline="") as stream:
        csv.writer(stream, delimiter=separator, quoting=quoting).writerows([("name", "count"), *rows])
    fields = [Field("name", "text", required=True), Field("count", "integer", required=True)]
    records = read_table(InputFile(path, path.name), fields)
    assert records.filter(pl.col("rejection").is_null()).select("name", "count").rows() == rows
