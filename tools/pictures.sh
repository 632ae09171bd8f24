#!/usr/bin/env bash
# Remakes the example lecture, the gallery and the screenshots of the manual.
set -euo pipefail
cd "$(dirname "$0")/.."
export LC_ALL=C.UTF-8 LANGUAGE='' PYTHONPATH=$PWD/tests/support PYTHONDONTWRITEBYTECODE=1
rm -rf docs/lecture/lecture-figures
build/app/ogden notes docs/lecture/source.md -o docs/lecture/lecture.md
python3 tools/gallery.py build/app/ogden docs/gallery.md
python3 tests/window/screenshots.py "$PWD/docs/pictures"
