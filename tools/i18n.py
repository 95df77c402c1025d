"""Brings the Qt Linguist catalogue up to date with the code, and lists the texts to translate."""

from __future__ import annotations

import argparse
import ast
import json
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from sgb_plugin.about import CATALOGUE, ROOT

_TEXT_ARGUMENTS = {"tr": 1, "tr_count": 2}


def source_texts() -> list[str]:
    texts = []
    for path in sorted((ROOT / "sgb_plugin").rglob("*.py")):
        calls = [n for n in ast.walk(ast.parse(path.read_bytes())) if isinstance(n, ast.Call)]
        for call in sorted(calls, key=lambda call: call.lineno):
            for argument in call.args[: _TEXT_ARGUMENTS.get(getattr(call.func, "id", ""), 0)]:
                if isinstance(argument, ast.Constant):
                    texts.append(str(argument.value))
                elif path.name != "text.py":
                    raise ValueError(f"{path}:{call.lineno}: the text to translate is no literal")
    return list(dict.fromkeys(texts))


def catalogue() -> dict[str, str]:
    """The translations by source text. An unfinished one is empty."""
    return {
        message.findtext("source", ""): ""
        if message.find("translation[@type='unfinished']") is not None
        else message.findtext("translation", "")
        for message in ElementTree.parse(CATALOGUE).iter("message")
    }


def write(translations: dict[str, str]) -> None:
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>"]
    lines += ['<TS version="2.1" language="pt_BR" sourcelanguage="en">', "<context>"]
    lines += ["  <name>sgb</name>"]
    for source, translation in sorted(translations.items()):
        state = "" if translation else ' type="unfinished"'
        lines += ["  <message>", f"    <source>{escape(source)}</source>"]
        lines += [f"    <translation{state}>{escape(translation)}</translation>", "  </message>"]
    CATALOGUE.write_text("\n".join([*lines, "</context>", "</TS>", ""]), encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--fill", type=Path, help="a JSON object of translations, by the numbers last printed"
    )
    arguments = parser.parse_args()
    texts = source_texts()
    known = {source: text for source, text in catalogue().items() if text}
    unfinished = [text for text in texts if text not in known]
    if arguments.fill:
        given = json.loads(arguments.fill.read_text(encoding="utf-8"))
        known |= {unfinished[int(index)]: text for index, text in given.items()}
    write({text: known.get(text, "") for text in texts})
    for index, text in enumerate(text for text in texts if text not in known):
        print(index, json.dumps(text, ensure_ascii=False))


if __name__ == "__main__":
    main()
