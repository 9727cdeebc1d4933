"""Where the dbt project lies, and which code it is."""

import hashlib
from importlib import metadata
from pathlib import Path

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


def code_sha256() -> str:
    """Hash the SQL and the package, so that edits between releases show in a manifest."""
    digest = hashlib.sha256()
    for root in (project_dir() / "analyses", project_dir() / "models", project_dir() / "macros", PACKAGE_DIR):
        for path in sorted(root.rglob("*")):
            relative = path.relative_to(root)
            if path.suffix in {".py", ".sql", ".yml", ".csv"} and relative.parts[0] != "_project":
                digest.update(relative.as_posix().encode() + b"\0" + path.read_bytes())
    return digest.hexdigest()
