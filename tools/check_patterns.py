"""Checks what msgfmt does not: a translation keeps the {1} to {9} of its message, and closes each $."""
import ast
import re
import subprocess
import sys


def read_entries(path: str) -> list[dict[str, str]]:
    text = subprocess.run(["msgcat", "--no-wrap", path], check=True, capture_output=True, text=True).stdout
    fields = r'^(msg\S+) ((?:".*"\n?)+)'
    return [
        {name: "".join(map(ast.literal_eval, value.splitlines())) for name, value in re.findall(fields, entry, re.M)}
        for entry in text.split("\n\n")
    ]


def main(path: str) -> int:
    wrong = 0
    for entry in read_entries(path):
        english = entry.get("msgid_plural") or entry.get("msgid")
        for name, value in entry.items():
            if not english or not name.startswith("msgstr"):
                continue
            places, kept = (set(re.findall(r"\{\d\}", text)) for text in (english, value))
            if places != kept or re.sub(r"%\d\$", "", value).count("$") % 2 != english.count("$") % 2:
                print(f"{path}: “{value}” does not fit “{english}”", file=sys.stderr)
                wrong += 1
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
