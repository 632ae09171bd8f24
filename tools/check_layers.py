"""Fails on an include that goes against the order of folders in layers.txt: check_layers.py [ROOT]"""
import re
import sys
from collections.abc import Iterator
from pathlib import Path

INCLUDE = re.compile(r'\s*#\s*include\s*"([^"]+)"')
SOURCE_FOLDERS = ("core", "ui", "app")


def find_header(root: Path, source: Path, name: str) -> Path | None:
    """Looks where the compiler looks. A header that Meson makes is found by its template."""
    for folder in (source.parent, root / "core", root / "ui"):
        if (folder / name).exists() or (folder / f"{name}.in").exists():
            return (folder / name).resolve()
    return None


def find_errors(root: Path) -> Iterator[str]:
    order = [line for line in (root / "layers.txt").read_text().splitlines() if line and not line.startswith("#")]
    rank = {root / folder: index for index, folder in enumerate(order)}
    for source in sorted(path for top in SOURCE_FOLDERS for path in (root / top).rglob("*.[ch]")):
        place = source.relative_to(root)
        if source.parent not in rank:
            yield f"{place}: its folder is not in layers.txt"
            continue
        for number, line in enumerate(source.read_text().splitlines(), 1):
            include = INCLUDE.match(line)
            header = find_header(root, source, include[1]) if include else None
            if header is not None and rank.get(header.parent, len(order)) > rank[source.parent]:
                yield f"{place}:{number}: {header.relative_to(root)} comes later in layers.txt"


if __name__ == "__main__":
    errors = list(find_errors(Path(sys.argv[1] if len(sys.argv) > 1 else ".").resolve()))
    sys.exit("\n".join(errors) or 0)
