#!/usr/bin/env python3
"""Runs clang-tidy over every source and header, after a build in build/.

Nearly all of clang-tidy's time goes to library headers, so the sources of a folder are checked as one
translation unit. File-local names must therefore differ within a folder. A folder that passed is not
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
class Folder:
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


def find_folders() -> dict[Path, Folder]:
    folders: dict[Path, Folder] = {}
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        source = Path(entry["file"]).resolve()
        for each in sources_of(source):
            command = shlex.split(entry["command"])
            folder = folders.setdefault(each.parent, Folder(command[0], parsing_flags(command)))
            if each not in folder.sources:
                folder.sources.append(each)
    return folders


def fingerprint(unit: Path, folder: Folder) -> str:
    text = subprocess.check_output([folder.compiler, "-E", "-P", "-C", *folder.flags, str(unit)])
    tool = subprocess.check_output([TIDY, "--version"])
    settings = (ROOT / ".clang-tidy").read_bytes() + Path(__file__).read_bytes()
    return hashlib.sha256(text.replace(bytes(ROOT), b"") + tool + settings).hexdigest()


def check(path: Path, folder: Folder) -> bool:
    name = path.relative_to(ROOT)
    unit = BUILD / "lint" / ("-".join(name.parts) + ".cpp")
    unit.write_text("".join(f'#include "{source}"\n' for source in sorted(folder.sources)))
    passed = CACHE / fingerprint(unit, folder)
    if passed.exists():
        return True
    result = subprocess.run(
        [TIDY, "--quiet", f"--config-file={ROOT / '.clang-tidy'}", "--header-filter=.*",
         "--exclude-header-filter=_autogen/", str(unit), "--", *folder.flags],
        capture_output=True, text=True)
    print(f"lint {name}: {'FAILED' if result.returncode else 'clean'}", flush=True)
    if result.returncode:
        print(result.stdout + result.stderr, flush=True)
        return False
    passed.touch()
    return True


def main() -> int:
    CACHE.mkdir(parents=True, exist_ok=True)
    (BUILD / "lint").mkdir(exist_ok=True)
    folders = find_folders()
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        results = list(pool.map(check, folders.keys(), folders.values()))
    print(f"lint: {sum(results)} of {len(results)} folders clean")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
