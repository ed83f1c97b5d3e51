#!/usr/bin/env python3
"""Runs clang-tidy over every source and header, after a build in build/.

Nearly all of clang-tidy's time goes to library headers, so the sources of a CMake target are checked as one
translation unit. File-local names must therefore differ within a target. A target that passed is not
checked again until its preprocessed text, the configuration or clang-tidy changes.
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "wayfront-lint"
TIDY = "clang-tidy-19"


@dataclass
class Target:
    name: str
    compiler: str
    flags: list[str]
    sources: list[Path] = field(default_factory=list)


def parsing_flags(command: list[str]) -> list[str]:
    flags: list[str] = []
    for previous, word in zip(command, command[1:]):
        if word.startswith(("-I", "-D", "-std=", "-fPIC", "-isystem")) or previous == "-isystem":
            flags.append(word)
    return flags


def sources_of(compiled: Path) -> list[Path]:
    """Our own sources in a compiled file, which may be a batch of them."""
    batched = re.findall(r'^#include "(.*)"', compiled.read_text(), re.M) if compiled.parent.name == "Unity" else []
    return [path for path in map(Path, batched or [compiled]) if BUILD not in path.parents]


def find_targets() -> list[Target]:
    """The largest first, so that no core is left with a long one at the end."""
    targets: dict[str, Target] = {}
    seen: set[Path] = set()
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        command = shlex.split(entry["command"])
        name = re.findall(r"CMakeFiles/(\w+)\.dir", command[command.index("-o") + 1])[0]
        for source in sources_of(Path(entry["file"]).resolve()):
            if source not in seen:
                seen.add(source)
                targets.setdefault(name, Target(name, command[0], parsing_flags(command))).sources.append(source)
    return sorted(targets.values(), key=lambda target: -len(target.sources))


def fingerprint(unit: Path, target: Target) -> str:
    text = subprocess.check_output([target.compiler, "-E", "-P", "-C", *target.flags, str(unit)])
    tool = subprocess.check_output([TIDY, "--version"])
    settings = (ROOT / ".clang-tidy").read_bytes() + Path(__file__).read_bytes()
    return hashlib.sha256(text.replace(bytes(ROOT), b"") + tool + settings).hexdigest()


def check(target: Target) -> bool:
    unit = BUILD / "lint" / f"{target.name}.cpp"
    unit.write_text("".join(f'#include "{source}"\n' for source in sorted(target.sources)))
    passed = CACHE / fingerprint(unit, target)
    if passed.exists():
        return True
    result = subprocess.run(
        [TIDY, "--quiet", f"--config-file={ROOT / '.clang-tidy'}", "--header-filter=.*",
         "--exclude-header-filter=_autogen/", str(unit), "--", *target.flags],
        capture_output=True, text=True)
    print(f"lint {target.name}: {'FAILED' if result.returncode else 'clean'}", flush=True)
    if result.returncode:
        print(result.stdout + result.stderr, flush=True)
        return False
    passed.touch()
    return True


def main() -> int:
    CACHE.mkdir(parents=True, exist_ok=True)
    (BUILD / "lint").mkdir(exist_ok=True)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        results = list(pool.map(check, find_targets()))
    print(f"lint: {sum(results)} of {len(results)} targets clean")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
