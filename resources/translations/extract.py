#!/usr/bin/env python3
"""Collects every text that users read into a file for Qt Linguist, or brings such a file up to date.

    extract.py wayfront_de.ts           for a translator; `lrelease` then makes wayfront_de.qm
    extract.py --pseudo wayfront_de.qm  a made-up language, for finding what is untranslated or clipped

The made-up language has no plain Latin letter, and each of its texts is at least 1.4 times as long as the English.
"""

import json
import math
import re
import shutil
import string
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ElementTree
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ACCENTED = str.maketrans(string.ascii_letters, "áƀçđéƒĝĥíĵķļɱñóþʠŕšţúṽŵẋýžÁƁÇĐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ")
# What the program or Qt reads in a text: places for arguments, and the patterns of a file dialog.
MARKUP = re.compile(r"(%n|%\d|\*\.\w+)")
GROWTH = 1.4


def qt_tool(name: str) -> str:
    # Debian keeps Qt 6's tools out of the path, where those of Qt 5 may be.
    return shutil.which(name, path="/usr/lib/qt6/bin") or shutil.which(name + "-qt6") or name


def sample_texts() -> list[str]:
    """The titles, notes and captions of the built-in projects."""
    texts: list[str] = []
    for path in sorted(ROOT.glob("resources/*/*.wayfront")):
        project = json.loads(path.read_text())
        lesson = project.get("lesson", {})
        texts += [project.get("notes", ""), lesson.get("title", ""), lesson.get("summary", "")]
        texts += [project.get("trips", {}).get("listed_from", "")]
        texts += [slide["caption"] for slide in lesson.get("slides", [])]
    return [text for text in texts if text]


def extract(target: Path, scratch: Path) -> None:
    samples = scratch / "samples.cpp"
    samples.write_text("".join(f'QT_TRANSLATE_NOOP("Tr", {json.dumps(text, ensure_ascii=False)});\n'
                               for text in sample_texts()))
    sources = [*(str(ROOT / layer) for layer in ("core", "maps", "ui", "app")), str(samples)]
    run = subprocess.run([qt_tool("lupdate"), "-silent", "-locations", "none", "-source-language", "en", *sources,
                          "-ts", str(target)], stderr=subprocess.PIPE, text=True, check=False)
    # lupdate mistakes some declarations for functions, which does no harm where every call names its class.
    sys.stderr.writelines(line for line in run.stderr.splitlines(True) if "Qualifying with unknown" not in line)
    run.check_returncode()


def stretched(text: str) -> str:
    """Repeats letters evenly, so that words grow as they do in German or Finnish."""
    letters = sum(letter.isalpha() for letter in MARKUP.sub("", text))
    extra = math.ceil(len(MARKUP.sub("", text)) * (GROWTH - 1))
    result = ""
    seen = 0
    for index, part in enumerate(MARKUP.split(text)):
        if index % 2 == 1:
            result += part
            continue
        for letter in part:
            result += letter.translate(ACCENTED)
            if letter.isalpha():
                result += letter.translate(ACCENTED) * ((seen + 1) * extra // letters - seen * extra // letters)
                seen += 1
    return result


def english_form(text: str, one: bool) -> str:
    return re.sub(r"\(([^()|]*)\|([^()]*)\)", r"\1" if one else r"\2", text.replace("(s)", "" if one else "s"))


def write_pseudo(target: Path, scratch: Path) -> None:
    texts = scratch / "wayfront_de.ts"
    extract(texts, scratch)
    tree = ElementTree.parse(texts)
    for message in tree.iter("message"):
        source = message.findtext("source", "")
        for old in message.findall("translation"):
            message.remove(old)
        translation = ElementTree.SubElement(message, "translation")
        if message.get("numerus") == "yes":
            for one in (True, False):
                ElementTree.SubElement(translation, "numerusform").text = stretched(english_form(source, one))
        else:
            translation.text = stretched(source)
    tree.write(texts, encoding="utf-8", xml_declaration=True)
    subprocess.run([qt_tool("lrelease"), "-silent", str(texts), "-qm", str(target)], check=True)


def main() -> int:
    if len(sys.argv) < 2 or sys.argv[-1].startswith("-"):
        print(__doc__)
        return 2
    Path(sys.argv[-1]).parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        (write_pseudo if sys.argv[1] == "--pseudo" else extract)(Path(sys.argv[-1]), Path(scratch))
    return 0


if __name__ == "__main__":
    sys.exit(main())
