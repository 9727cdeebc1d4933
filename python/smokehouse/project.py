"""Where the dbt project lies, and which code it is."""

import hashlib
from functools import cache
from importlib import metadata
from pathlib import Path

from smokehouse.hashing import sha256

PACKAGE_DIR = Path(__file__).resolve().parent
FOFEM_PACKAGE = "pyfofem-fire-effects"


def project_dir() -> Path:
    """Return the folder of `dbt_project.yml`: inside a wheel, or the root of a checkout."""
    packaged = PACKAGE_DIR / "_project"
    return packaged if packaged.is_dir() else PACKAGE_DIR.parent.parent


def seed_files() -> dict[str, Path]:
    return {path.stem: path for path in sorted((project_dir() / "seeds").rglob("*.csv"))}


def version() -> str:
    return metadata.version("smokehouse")


def fofem_version() -> str | None:
    """Return the version of the optional FOFEM package, or None without it."""
    try:
        return metadata.version(FOFEM_PACKAGE)
    except metadata.PackageNotFoundError:
        return None


@cache
def package_versions(*extras: str) -> dict[str, str]:
    """The packages that results may depend on."""
    names = ["duckdb", "dbt-core", "numpy", "polars", "pyproj", "rasterio", "scipy", "shapely", *extras]
    return {name: metadata.version(name) for name in names}


def code_sha256() -> str:
    """Hash the SQL and the package, so that edits between releases show in a manifest."""
    return _folders_sha256(*(project_dir() / name for name in ("analyses", "models", "macros")), PACKAGE_DIR)


def dbt_sha256() -> str:
    """Hash all that dbt reads."""
    files = [sha256(project_dir() / name) for name in ("dbt_project.yml", "profiles.yml")]
    return "".join(files) + _folders_sha256(
        *(project_dir() / name for name in ("macros", "models", "seeds", "tests/dbt"))
    )


def _folders_sha256(*roots: Path) -> str:
    digest = hashlib.sha256()
    for root in roots:
        for path in sorted(root.rglob("*")):
            relative = path.relative_to(root)
            if path.suffix in {".py", ".sql", ".yml", ".csv"} and relative.parts[0] != "_project":
                digest.update(relative.as_posix().encode() + b"\0" + path.read_bytes())
    return digest.hexdigest()
