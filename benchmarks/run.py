"""Prints the tables of docs/performance.md.

Name parts to run only those: core, districts, design, qgis, matching, writeback, others.
Set PYSEWER_PYTHON to a Python that has pysewer to compare with it.
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

import harness
import networks

HERE = Path(__file__).parent


def measure(case: str, *arguments: Any) -> dict[str, float]:
    return _last_line([sys.executable, str(HERE / "cases.py"), case, json.dumps(arguments)])


def _last_line(command: list[str]) -> dict[str, float]:
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)
    return json.loads(done.stdout.splitlines()[-1])


def row(*cells: Any) -> None:
    print(
        "| "
        + " | ".join(
            f"{cell:.3g}" if isinstance(cell, float) else f"{cell:,}" if isinstance(cell, int) else cell
            for cell in cells
        )
        + " |",
        flush=True,
    )


def table(*headings: str) -> None:
    print()
    row(*headings)
    row(*["---"] * len(headings))


def core() -> None:
    table(
        "Shape",
        "Stations",
        "Pipes",
        "Reading [s]",
        "Analysis [s]",
        "Both [s]",
        "Peak memory [GB]",
        "Time over the row above",
    )
    for shape in ("bushy", "chain"):
        for stations in (False, True):
            before = None
            for size in (1000, 10_000, 100_000, 1_000_000):
                result = measure("core", size, shape, stations)
                both = result["reading"] + result["analysis"]
                row(
                    shape,
                    size // 1000 * stations,
                    size,
                    result["reading"],
                    result["analysis"],
                    both,
                    result["memory"],
                    both / before if before else "",
                )
                before = both


def districts() -> None:
    table("Network", "Method", "Reading and analysis [s]")
    for case, methods in (("pumps", ("population", "probability")), ("pits", ("airvac", "dolecki", "olszewski"))):
        for method in methods:
            result = measure(case, 5000, method)
            row(f"5,000 {case}", method, result["reading"] + result["analysis"])


def design() -> None:
    table(
        "Shape", "Mean fall [‰]", "Pipes", "Design [s]", "Peak memory [GB]", "Stations", "Saving over least slope [%]"
    )
    for size, shape, grade in (
        (1000, "bushy", 0.012),
        (10_000, "bushy", 0.012),
        (100_000, "bushy", 0.012),
        (10_000, "bushy", 0.004),
        (1000, "bushy", 0.0),
        (1000, "chain", 0.002),
    ):
        result = measure("design", size, shape, grade)
        row(
            shape,
            1000 * grade,
            size,
            result["design"],
            result["memory"],
            result["stations"],
            100 * result["saving"] if result["saving"] == result["saving"] else "least slope fails",
        )


def qgis() -> None:
    table(
        "Pipes and manholes",
        "analyse [s]",
        "savefeatures [s]",
        "Ratio",
        "Peak memory [GB]",
        "Longest pause of progress [s]",
    )
    for size in (10_000, 100_000, 1_000_000):
        with tempfile.TemporaryDirectory() as folder:
            measure("write_layers", size, folder)
            ours, theirs = measure("through_qgis", folder, False), measure("through_qgis", folder, True)
            row(
                size,
                ours["seconds"],
                theirs["seconds"],
                ours["seconds"] / theirs["seconds"],
                ours["memory"],
                ours["stall"],
            )


def matching() -> None:
    table("Columns of 100,000 pipes and manholes", "analyse [s]", "Of which matching [s]", "Share [%]")
    for name, register in (("Our own names", False), ("Meaningless names, among 24 other columns", True)):
        with tempfile.TemporaryDirectory() as folder:
            measure("write_layers", 100_000, folder, register)
            result = measure("through_qgis", folder, False)
            row(name, result["seconds"], result["matching"], 100 * result["matching"] / result["seconds"])


def writeback() -> None:
    table(
        "Pipes and manholes",
        "writeback [s]",
        "Undo of both [s]",
        "Undo of a second run [s]",
        "Cancel [s]",
        "With SAVE [s]",
    )
    for size in (1000, 10_000, 30_000):
        with tempfile.TemporaryDirectory() as folder:
            measure("write_layers", size, folder)
            result = measure("write_back", folder)
            row(size, *(result[name] for name in ("write", "undo", "second_undo", "cancel", "save")))


def others() -> None:
    table("What", "Ours [s]", "Theirs [s]", "Ratio")
    with tempfile.TemporaryDirectory() as folder:
        measure("write_layers", 10_000, folder)
        clicks = measure("click", folder)
        row("First click, 10,000 pipes", clicks["first"], "", "")
        row("Later clicks, the slowest", clicks["click"], "", "")
        if fault := harness.run_desktop(HERE / "start_up.py", Path(folder)):
            sys.exit(fault)
        row("Loading the plugin", json.loads((Path(folder) / "start.json").read_text()), "", "")
        engine = measure("swmm", 10_000)
        row(
            "Core against one steady step of SWMM, 10,000 pipes",
            engine["ours"],
            engine["swmm"],
            engine["swmm"] / engine["ours"],
        )
        if python := os.environ.get("PYSEWER_PYTHON"):
            (pipes, _), (manholes, points) = networks.undesigned(10_000, "bushy", 0.012)
            parent = [int(name[1:]) for name in pipes["to_node"]]
            np.savez(
                f"{folder}/tree.npz",
                xy=points.xy,
                ground=manholes["ground"],
                people=manholes["population"],
                parent=parent,
            )
            theirs = _last_line([python, "-I", str(HERE / "with_pysewer.py"), f"{folder}/tree.npz"])["seconds"]
            for name, ours in (
                ("Core", engine["ours"]),
                ("Design", measure("design", 10_000, "bushy", 0.012)["design"]),
            ):
                row(f"{name} against pysewer, 10,000 pipes", ours, theirs, theirs / ours)


if __name__ == "__main__":
    for part in sys.argv[1:] or ("core", "districts", "design", "qgis", "matching", "writeback", "others"):
        globals()[part]()
