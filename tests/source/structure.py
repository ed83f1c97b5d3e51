#!/usr/bin/env python3
"""Checks the rules of the source tree that the compiler cannot: see docs/architecture.md."""

import graphlib
import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

# From the bottom up. A file belongs to the layer with the longest prefix of its path, and may include only
# its own layer and those before it.
LAYERS = {
    "the core": ["core/"],
    "maps": ["maps/"],
    "the studies": ["ui/"],
    "the commands": ["app/"],
    "the window": ["ui/document/", "ui/view/", "ui/widgets/", "ui/tools/", "ui/window/"],
    "main": ["app/main.cpp"],
}
# The commands and the window stand side by side, and neither knows the other.
APART = {("the window", "the commands")}
NOT_IN_CORE = re.compile(r"Q[A-Z]|Qt|gdal|ogr|cpl_|osmium|boost/|fstream|filesystem")


def layer_of(path: str) -> str:
    return max((len(prefix), layer) for layer, prefixes in LAYERS.items() for prefix in prefixes
               if path.startswith(prefix))[1]


def include_problems() -> Iterator[str]:
    order = list(LAYERS)
    uses: dict[str, set[str]] = {}
    for file in sorted(path for top in ("core", "maps", "ui", "app") for path in (ROOT / top).rglob("*")):
        name = file.relative_to(ROOT).as_posix()
        if file.is_symlink():
            yield f"{name} is a symbolic link"
        if file.suffix not in (".cpp", ".h"):
            continue
        folder = name.rpartition("/")[0]
        for mark, header in re.findall(r'^#include ([<"])(.*)[>"]', file.read_text(), re.M):
            if mark == "<":
                if name.startswith("core/") and NOT_IN_CORE.match(header):
                    yield f"{name} includes <{header}>, but the core knows no library and no file"
                continue
            path = header if "/" in header else f"{folder}/{header}"
            if ".." in path or not (ROOT / path).is_file():
                yield f"{name} includes {header}, which is no path from the top of the repository"
                continue
            own, other = layer_of(name), layer_of(path)
            if name.startswith("core/include/"):
                yield f"{name} is installed, and includes {header}, which is not"
            elif order.index(other) > order.index(own) or (own, other) in APART:
                yield f"{name} is part of {own}, and includes {header} of {other}"
            uses.setdefault(folder, set()).update({path.rpartition("/")[0]} - {folder})
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        yield "these folders include each other: " + " -> ".join(reversed(error.args[1]))


def configure_problems() -> Iterator[str]:
    """CMake remembers that it did not find something, although ./run may install it later."""
    for file in [ROOT / "CMakeLists.txt", *ROOT.glob("*/CMakeLists.txt"), *ROOT.glob("cmake/*.cmake")]:
        for call in re.findall(r"\b(?:find_(?:program|package|path|library|file)|pkg_check_modules)\([^)]*\)",
                               file.read_text()):
            if "REQUIRED" not in call:
                yield f"{file.relative_to(ROOT)}: {call} is optional; require it, or look for it when it is used"


def main() -> int:
    problems = [*include_problems(), *configure_problems()]
    print(*problems, f"{len(problems)} problems", sep="\n")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
