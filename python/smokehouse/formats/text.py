"""Text as people save it: any usual encoding, any line ending."""

import codecs
import math
from collections.abc import Iterator
from itertools import islice

from smokehouse.formats.files import InputFile

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_WIDE_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
_MAX_LINES_IN_QUOTES = 100
_WINDOWS_FALLBACK = "smokehouse.windows-1252"


def read_utf8(file: InputFile, limit: int = -1) -> bytes:
    """Return the file, or about its first `limit` bytes, as UTF-8 with plain line feeds."""
    with file.path.open("rb") as stream:
        data = stream.read(limit)
    return _as_utf8(file, data, is_whole=len(data) != limit)


def utf8_pieces(file: InputFile, piece_bytes: int | None, least_lines: int) -> Iterator[bytes]:
    """Yield what `read_utf8` returns, in pieces of equal size that end at line ends outside quotes."""
    size = file.path.stat().st_size
    with file.path.open("rb") as stream:
        start = stream.read(64)
        # A line feed's byte may be half of a letter in UTF-16.
        if piece_bytes is None or size <= piece_bytes or b"\0" in start or start.startswith(_WIDE_MARKS):
            yield read_utf8(file)
            return
        stream.seek(0)
        step = math.ceil(size / math.ceil(size / piece_bytes))
        head = b"".join(islice(stream, least_lines))
        while data := head + stream.read(step) + stream.readline():
            head = b""
            is_in_quotes = b'"' in data and data.count(b'"') % 2 == 1
            rest: list[bytes] = []
            while is_in_quotes and len(rest) < _MAX_LINES_IN_QUOTES:
                rest.append(stream.readline())
                is_in_quotes = rest[-1].count(b'"') % 2 == 0
            yield _as_utf8(file, data + b"".join(rest), is_whole=True)


def _as_utf8(file: InputFile, data: bytes, is_whole: bool) -> bytes:
    if not data.isascii() or b"\0" in data[:64]:
        data = _decode(file, data, is_whole).encode()
    if b"\0" in data[:4096]:
        raise file.error("it is not text", "Check that the file's ending says what it is.")
    if b"\r" in data:
        data = data.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return data.removesuffix(b"\x1a")


def decode_text(data: bytes) -> str:
    """Read UTF-8, Windows-1252 or a mixture of the two."""
    return data.decode(errors=_WINDOWS_FALLBACK)


def _decode(file: InputFile, data: bytes, is_whole: bool) -> str:
    encodings = [name for mark, name in _MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in data[:4]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    encoding = encodings[0] if encodings else "utf-8"
    errors = _WINDOWS_FALLBACK if encoding.startswith("utf-8") else "strict"
    try:
        return codecs.getincrementaldecoder(encoding)(errors).decode(data, final=is_whole)
    except UnicodeError as error:
        raise file.error(
            f"it starts as {encoding} text, and is cut short or goes on as something else", "Save it again as UTF-8."
        ) from error


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    """Read the bytes that are not UTF-8 one by one, so that a file pasted together from both keeps its accents."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", errors="replace"), error.end


codecs.register_error(_WINDOWS_FALLBACK, _as_windows_1252)
