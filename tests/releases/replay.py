#!/usr/bin/env python3
"""Holds the program to what each release promised to scripts.

VERSION.txt lists the commands of a release, and VERSION.json records what that release answered: every option
of every command, and for each listed command its JSON keys with their types, its files and its tables' columns.

    replay.py PROGRAM                   checks PROGRAM against every record
    replay.py PROGRAM --record VERSION  writes the record of a new release; never run it for an old one
"""

import json
import re
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
# The bridge sample's own trips all have a route, which leaves no unroutable one whose keys could be checked.
# This option gives it the random trips with which it was recorded.
AS_RELEASED = {"compare sample:bridge --scenario Tingstadstunneln --against Älvsborgsbron": " --trips 10000"}


def keys_of(value: Any, path: str = "") -> Iterator[str]:
    """Each key by its path, with its type, as in "busiest[].count: number"."""
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from keys_of(inner, f"{path}.{key}".lstrip("."))
    elif isinstance(value, list):
        yield f"{path}: list"
        # Whether there are warnings is no promise.
        for inner in value if path != "warnings" else []:
            yield from keys_of(inner, path + "[]")
    else:
        kinds = {bool: "boolean", int: "number", float: "number", str: "string", type(None): "null"}
        yield f"{path}: {kinds[type(value)]}"


def answer_to(program: str, command: str) -> dict[str, Any]:
    with tempfile.TemporaryDirectory() as folder:
        words = [word for word in shlex.split(command) if word != "--json"]
        run = subprocess.run([program, *words, "--json"], cwd=folder, capture_output=True, text=True)
        if run.returncode != 0:
            return {"error": run.stderr}
        files = sorted(path for path in Path(folder).iterdir() if path.stat().st_size > 0)
        return {
            "keys": sorted(set(keys_of(json.loads(run.stdout)))),
            # How many frames an animation has is no promise.
            "files": [path.name for path in files if not re.search(r"-(?!01)\d+\.", path.name)],
            "columns": {path.name: path.read_text().splitlines()[0] for path in files if path.suffix == ".csv"},
        }


def help_of(program: str, command: str) -> str:
    return subprocess.run([program, *command.split(), "--help"], capture_output=True, text=True).stdout


def options_of(program: str, command: str) -> list[str]:
    """Each option, and each keyword of one that takes keywords, as in "--scale log"."""
    found: set[str] = set()
    for option, keywords in re.findall(r"^ +(?:-\w, *)?(--[\w-]+)(?: ([a-z0-9-]+(?:\|[a-z0-9-]+)+)(?:\s|$))?",
                                       help_of(program, command), re.M):
        found |= {option, *(f"{option} {keyword}" for keyword in keywords.split("|") if keyword)}
    return sorted(found)


def record(program: str, version: str) -> None:
    listed = help_of(program, "").lower().split("subcommands:")[-1]
    lines = (HERE / f"{version}.txt").read_text().splitlines()
    options = {command: options_of(program, command) for command in ["", *re.findall(r"^  ([a-z]+) ", listed, re.M)]}
    answers = {line: answer_to(program, line) for line in lines if not line.startswith("#")}
    for command, answer in answers.items():
        if "error" in answer:
            sys.exit(f"{command}: {answer['error']}")

    def one_to_a_line(entries: dict[str, Any]) -> str:
        return ",\n".join(json.dumps({key: value}, ensure_ascii=False)[1:-1] for key, value in entries.items())

    (HERE / f"{version}.json").write_text(
        f'{{"options": {{\n{one_to_a_line(options)}\n}},\n"answers": {{\n{one_to_a_line(answers)}\n}}}}\n')


def breaches(program: str, promised: dict[str, Any]) -> Iterator[str]:
    for command, options in promised["options"].items():
        for option in sorted(set(options) - set(options_of(program, command))):
            yield f"wayfront {command}: {option} is gone"
    for command, then in promised["answers"].items():
        now = answer_to(program, command + AS_RELEASED.get(command, ""))
        if "error" in now:
            yield f"{command}: {now['error']}"
            continue
        for lost in sorted(set(then["keys"] + then["files"]) - set(now["keys"] + now["files"])):
            yield f"{command}: {lost} is gone"
        for name, columns in then["columns"].items():
            # New columns go at the end.
            if not (now["columns"].get(name, "") + ",").startswith(columns + ","):
                yield f"{command}: {name} no longer begins with the columns {columns}"


def main() -> int:
    program = str(Path(sys.argv[1]).resolve())
    if sys.argv[2:3] == ["--record"]:
        record(program, sys.argv[3])
        return 0
    records = [json.loads(path.read_text()) for path in sorted(HERE.glob("*.json"))]
    problems = [problem for promised in records for problem in breaches(program, promised)]
    print(*problems, f"{sum(len(promised['answers']) for promised in records)} commands replayed", sep="\n")
    return 1 if problems or not records else 0


if __name__ == "__main__":
    sys.exit(main())
