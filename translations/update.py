"""Brings the catalogues in step with the code and the shipped models' cards.

With --check it changes nothing, and fails when a text is untranslated or its placeholders differ.
"""

import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
LUPDATE = "/usr/lib/qt6/bin/lupdate"
CONTEXTS = {"nasion::Tr", "card"}


def texts_in(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, (dict, list)):
        for part in value.values() if isinstance(value, dict) else value:
            yield from texts_in(part)


def card_source() -> str:
    """The cards are data, so their texts are put where lupdate finds them."""
    texts = [text for model in sorted(ROOT.glob("resources/models/*.nasion-model"))
             for text in texts_in(json.loads(model.read_text("utf-8"))["card"]) if re.search("[a-z]{2}", text)]
    return "".join(f'QT_TRANSLATE_NOOP("card", {json.dumps(text, ensure_ascii=False)});\n' for text in texts)


def placeholders(text: str) -> set[str]:
    return set(re.findall(r"%L?\d|%n|\*\.\w+", text))


def problems_in(catalogue: Path) -> Iterator[str]:
    for context in ElementTree.parse(catalogue).iter("context"):
        if context.findtext("name") not in CONTEXTS:
            yield f"texts outside Tr::tr, in {context.findtext('name')}"
        for message in context.iter("message"):
            source, translation = message.findtext("source", ""), message.find("translation")
            if translation is None or translation.get("type") or not translation.text:
                yield f"untranslated: {source}"
            elif placeholders(source) != placeholders(translation.text):
                yield f"other placeholders: {source}"


def main(check: bool) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        cards = Path(scratch) / "cards.cpp"
        cards.write_text(card_source(), "utf-8")
        catalogues = sorted(ROOT.glob("translations/*.ts"))
        if check:
            catalogues = [Path(shutil.copy(catalogue, scratch)) for catalogue in catalogues]
        subprocess.run([LUPDATE, "-silent", "-no-obsolete", "-locations", "none", "-disable-heuristic", "number",
                        "-I", ROOT, *(ROOT / folder for folder in ("app", "core", "ui")), cards,
                        "-ts", *catalogues], check=True)
        problems = [f"{catalogue.name}: {problem}" for catalogue in catalogues for problem in problems_in(catalogue)]
    for problem in problems[:40]:
        print(problem)
    print(f"{len(problems)} texts need work")
    return 1 if check and problems else 0


if __name__ == "__main__":
    sys.exit(main("--check" in sys.argv))
