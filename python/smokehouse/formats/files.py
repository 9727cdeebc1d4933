"""From the paths and globs of a configuration to plain files on disk."""

import glob
import gzip
import os
import re
import tempfile
import zipfile
import zlib
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path, PurePosixPath
from typing import IO

from smokehouse.errors import InputError
from smokehouse.hashing import sha256

MAX_UNPACKED_BYTES = 64 * 2**30
FORECAST_EVERY_BYTES = 2**30
# Deflate's ceiling is 1,032, and only a run of the same few bytes comes near it.
_BLANK_RATIO = 1000
_CHUNK_BYTES = 2**22
SHAPEFILE_PARTS = (".dbf", ".shx", ".prj", ".cpg")
RASTER_PARTS = (".tfw", ".ige", ".aux.xml", ".vat.dbf")
_SIDECARS = {*SHAPEFILE_PARTS, ".tfw", ".ige", ".xml", ".sbn", ".sbx", ".qix", ".qmd", ".ovr", ".rrd"}
_README = re.compile(r"read_?me", re.IGNORECASE)


@dataclass(frozen=True)
class InputFile:
    path: Path
    name: str
    """What messages and tables call the file: its path from the configuration, then its name in an archive."""

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower()

    def error(self, problem: str, remedy: str) -> InputError:
        return InputError(f"Cannot read {self.name}: {problem.rstrip('.')}.\n{remedy}")

    def parts(self) -> list[Path]:
        """Return this file and those beside it that change how it is read."""
        if self.path.is_dir():
            return sorted(path for path in self.path.iterdir() if path.is_file())
        endings = {".shp": SHAPEFILE_PARTS, ".tif": RASTER_PARTS, ".img": RASTER_PARTS}.get(self.suffix, ())
        names = [stem + ending for ending in endings for stem in (self.path.stem, self.path.name)]
        names += [self.path.stem + ending.upper() for ending in endings]
        return [self.path, *(path for name in names if (path := self.path.with_name(name)).is_file())]

    def digest(self) -> str:
        """Hash the content of all its parts."""
        return "".join(map(content_hash, self.parts()))


def content_hash(path: Path) -> str:
    """Return a file's SHA-256. A build asks several times, and the file is read once unless it changes."""
    status = path.stat()
    return _remembered_hash(path, (status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns))


@lru_cache(maxsize=2**17)
def _remembered_hash(path: Path, state: tuple[int, ...]) -> str:
    return sha256(path)


def find_files(key: str, patterns: Iterable[str], base: Path) -> list[InputFile]:
    """Expand paths, folders and globs. Each must match something."""
    found: dict[Path, InputFile] = {}
    for pattern in patterns:
        matches = _matches(pattern, base)
        if not matches:
            raise InputError(
                f"{key}: no file matches '{pattern}'.\n"
                f"Paths are relative to the configuration's folder, {base}. Correct the path or remove it."
            )
        for path in matches:
            name = Path(path if Path(pattern).is_absolute() else os.path.relpath(path, base)).as_posix()
            found.setdefault(path.resolve(), InputFile(path, name))
    return sorted(found.values(), key=lambda file: file.name)


def is_data(path: Path) -> bool:
    """Tell data files from the sidecars, notes and hidden files that come with a download."""
    if path.name.startswith((".", "~$")) or _README.match(path.name):
        return False
    return path.suffix.lower() == ".gdb" or (path.is_file() and path.suffix.lower() not in _SIDECARS)


def _matches(pattern: str, base: Path) -> list[Path]:
    """Take the pattern as written, then with Windows's backslashes as slashes, then with its brackets as letters."""
    written = os.path.expanduser(pattern)  # noqa: PTH111 (Path.expanduser fails on a name that starts with ~)
    slashed = written.strip().replace("\\", "/")
    for spelling in dict.fromkeys([written, slashed, slashed.replace("[", "[[]")]):
        try:
            if matches := _expand(spelling, base):
                return matches
        except (OSError, ValueError) as error:
            raise InputError(f"Cannot look for '{pattern}': {error}.\nCorrect the path or its permissions.") from error
    return []


def _expand(pattern: str, base: Path) -> list[Path]:
    literal = base / pattern
    if literal.is_file() or (literal.suffix.lower() == ".gdb" and literal.is_dir()):
        return [literal]
    if literal.is_dir():
        return [path for path in literal.iterdir() if is_data(path)]
    names = glob.glob(pattern, root_dir=base, recursive=True)  # noqa: PTH207
    return [base / name for name in names if is_data(base / name)]


def plain_files(
    files: Iterable[InputFile], suffixes: Collection[str], prefer: str | None = None
) -> Iterator[InputFile]:
    """Yield each file, or the fitting members of an archive, which last until the next is asked for.

    Where some members' names match `prefer`, the others are passed over.
    """
    for file in files:
        with unpacked(file, suffixes, prefer) as members:
            yield from members


@contextmanager
def unpacked(file: InputFile, suffixes: Collection[str], prefer: str | None = None) -> Iterator[list[InputFile]]:
    if file.path.is_file() and file.path.stat().st_size == 0:
        raise file.error("the file is empty", "Download or save it again.")
    if not os.access(file.path, os.R_OK):
        raise file.error("permission is denied", "Make the file readable.")
    if file.suffix not in {".zip", ".gz"}:
        if file.suffix not in suffixes:
            raise _wrong_kind(file, "this input does not take that kind of file", suffixes)
        yield [file]
        return
    with tempfile.TemporaryDirectory(prefix="smokehouse-") as folder:
        try:
            if file.suffix == ".gz":
                members = [_gunzip(file, Path(folder))]
            else:
                members = _unzip(file, Path(folder), suffixes, prefer)
        except (zipfile.BadZipFile, gzip.BadGzipFile, EOFError, zlib.error, RuntimeError) as error:
            raise file.error(
                f"the archive is cut short, damaged or locked ({error})", "Download it again, or unpack it."
            ) from error
        except OSError as error:
            raise file.error(
                f"it cannot be unpacked in {Path(folder).parent} ({error.strerror or error})",
                "Free space there, set TMPDIR to another folder, or unpack it yourself.",
            ) from error
        if not members or members[0].suffix not in suffixes:
            raise _wrong_kind(file, "the archive holds no file that this input takes", suffixes)
        yield members


def _wrong_kind(file: InputFile, problem: str, suffixes: Collection[str]) -> InputError:
    return file.error(problem, f"Give {', '.join(sorted(suffixes))}, plain or in a .zip or .gz.")


def _gunzip(file: InputFile, folder: Path) -> InputFile:
    target = folder / file.path.stem
    size, last_read, last_written = file.path.stat().st_size, 0, 0
    with file.path.open("rb") as packed, gzip.open(packed) as source, target.open("wb") as out:
        while chunk := source.read(_CHUNK_BYTES):
            out.write(chunk)
            read, written = packed.tell(), out.tell()
            if written > MAX_UNPACKED_BYTES:
                raise _too_large(file)
            if written - last_written >= FORECAST_EVERY_BYTES:
                # A .gz does not state its size, so the part unpacked must foretell it.
                recent_ratio = (written - last_written) / max(read - last_read, 1)
                ratio = recent_ratio if recent_ratio > _BLANK_RATIO else written / read
                if written + ratio * (size - read) > MAX_UNPACKED_BYTES:
                    raise _too_large(file, f"at {ratio:,.0f} bytes for each packed byte, it would unpack")
                last_read, last_written = read, written
    return InputFile(target, file.name)


def _unzip(file: InputFile, folder: Path, suffixes: Collection[str], prefer: str | None) -> list[InputFile]:
    with zipfile.ZipFile(file.path) as archive:
        entries = {
            PurePosixPath(entry.filename.replace("\\", "/")): entry
            for entry in archive.infolist()
            if not entry.is_dir() and "__MACOSX" not in entry.filename
        }
        candidates = {name.parent if name.parent.suffix.lower() == ".gdb" else name for name in entries}
        wanted = sorted(name for name in candidates if name.suffix.lower() in suffixes and not _README.match(name.name))
        if prefer:
            wanted = [name for name in wanted if re.search(prefer, name.name, re.IGNORECASE)] or wanted
        groups = [[name for name in entries if _belongs(name, main)] for main in wanted]
        if sum(entries[name].file_size for group in groups for name in group) > MAX_UNPACKED_BYTES:
            raise _too_large(file)
        members = []
        for index, (main, group) in enumerate(zip(wanted, groups, strict=True)):
            # Only the last part of a member's name is used, so no member can leave the folder.
            main_path = folder / str(index) / main.name
            for name in group:
                target = main_path / name.name if name.parent == main else main_path.with_name(name.name)
                target.parent.mkdir(parents=True, exist_ok=True)
                with archive.open(entries[name]) as source:
                    _copy(file, source, target)
            members.append(InputFile(main_path, f"{file.name}/{main}"))
        return members


def _belongs(name: PurePosixPath, main: PurePosixPath) -> bool:
    is_sidecar = name.suffix.lower() in _SIDECARS and name.name.startswith(main.stem + ".")
    return main in (name, name.parent) or (name.parent == main.parent and is_sidecar)


def _copy(file: InputFile, source: IO[bytes], target: Path) -> None:
    with target.open("wb") as out:
        while chunk := source.read(_CHUNK_BYTES):
            out.write(chunk)
            if out.tell() > MAX_UNPACKED_BYTES:
                raise _too_large(file)


def _too_large(file: InputFile, cause: str = "it unpacks") -> InputError:
    return file.error(
        f"{cause} to more than {MAX_UNPACKED_BYTES // 2**30} GB", "Unpack it yourself and name its files."
    )
