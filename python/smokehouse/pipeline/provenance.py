"""What a snapshot was made from: the part of its manifest that is not its tables."""

from concurrent.futures import ThreadPoolExecutor
from functools import cache
from importlib import metadata
from typing import Any

import duckdb

from smokehouse import project
from smokehouse.config import Config
from smokehouse.formats.files import InputFile, content_hash
from smokehouse.hashing import sha256


def describe_build(config: Config) -> dict[str, Any]:
    seeds = project.seed_files() | {name: file.path for name, file in config.replacements.items()}
    with ThreadPoolExecutor() as pool:
        inputs = {
            key: [part for parts in pool.map(_describe_file, files) for part in parts]
            for key, files in config.files.items()
            if files
        }
    extras = [project.FOFEM_PACKAGE] if config.settings.fofem_state == "on" else []
    return {
        "code_version": project.version(),
        "code_sha256": project.code_sha256(),
        "packages": package_versions(*extras),
        "method": config.settings.method,
        "cell_size_m": config.settings.used_cell_size_m,
        **({"ensemble": _describe_ensemble(config)} if "wfei" in config.settings.parts else {}),
        "settings": config.settings.model_dump(mode="json"),
        "inputs": inputs,
        "seeds": {name: sha256(path) for name, path in seeds.items()},
    }


@cache
def package_versions(*extras: str) -> dict[str, str]:
    """The packages that results may depend on."""
    names = ["duckdb", "dbt-core", "numpy", "polars", "pyproj", "rasterio", "scipy", "shapely", *extras]
    return {name: metadata.version(name) for name in names}


def describe_rebuilt_tables(cursor: duckdb.DuckDBPyConnection) -> dict[str, list[str]]:
    sql = "select table_name, list(class_key order by class_key) from rpt_rebuilt_tables group by all order by all"
    return dict(cursor.execute(sql).fetchall())


def _describe_ensemble(config: Config) -> dict[str, Any]:
    return {
        "consumption_models": ["consume", "fofem"] if config.settings.fofem_state == "on" else ["consume"],
        "forest_loading_models": ["fccs", "flm"] if "flm" in config.legends else ["fccs"],
    }


def _describe_file(file: InputFile) -> list[dict[str, Any]]:
    folder = file.name + "/" if file.path.is_dir() else file.name.removesuffix(file.path.name)
    return [
        {"file": folder + part.name, "bytes": part.stat().st_size, "sha256": content_hash(part)}
        for part in file.parts()
    ]
