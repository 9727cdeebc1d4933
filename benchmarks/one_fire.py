"""One MTBS fire into a new warehouse, with uncertainty, against `dbt build` of a project of one model."""

import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import yaml

from benchmarks.measure import Figure, run_command, test_data

RUNS = 7
_ONE_MODEL = {
    "dbt_project.yml": "{name: one, profile: one, flags: {send_anonymous_usage_stats: false}}",
    "profiles.yml": "one: {target: local, outputs: {local: {type: duckdb, path: one.duckdb}}}",
    "models/one.sql": "select 1 as one",
}


def run(folder: Path) -> Iterator[Figure]:
    data, config, project = test_data(), folder / "one_fire.yml", folder / "one-model"
    inputs = {
        "mtbs_perimeters": str(data / "mtbs/angora_2007/*.shp"),
        "mtbs_severity": str(data / "mtbs/angora_2007/*_dnbr6.tif"),
        "land_cover": {"path": str(data / "land_cover/from_mflei/angora/cover_type.tif"), "legend": "mflei"},
    }
    config.write_text(yaml.safe_dump({"inputs": inputs}))
    (project / "models").mkdir(parents=True)
    for name, text in _ONE_MODEL.items():
        (project / name).write_text(text)

    # Taking turns lets both meet the same load on the machine. In the first turn each fills its cache.
    (_, first), *turns = [
        (_dbt_seconds(project), run_command("build", config, "--warehouse", folder / f"one-fire-{turn}").seconds)
        for turn in range(1 + RUNS)
    ]
    one_model = statistics.median(dbt for dbt, _ in turns)
    yield Figure("dbt build of one model", one_model, "s")
    yield Figure("one fire", statistics.median(fire / dbt for dbt, fire in turns), "one-model builds", at_most=2.5)
    yield Figure("one fire, the first time with its settings", first / one_model, "one-model builds")


def _dbt_seconds(project: Path) -> float:
    start = time.perf_counter()
    subprocess.run([Path(sys.executable).with_name("dbt"), "build", "--quiet"], cwd=project, check=True)
    return time.perf_counter() - start
