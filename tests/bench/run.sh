#!/usr/bin/env bash
# Runs the benchmarks that the arguments name, or all. What follows `window` goes to the benchmark of the window.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
export PYTHONPATH=$PWD/tests/support PYTHONDONTWRITEBYTECODE=1

rows=()
while [ $# -gt 0 ] && [ "$1" != window ]; do
  rows+=("$1")
  shift
done
if [ ${#rows[@]} -gt 0 ] || [ $# -eq 0 ]; then
  python3 tests/bench/command.py "${rows[@]}"
fi
if [ ${#rows[@]} -eq 0 ] || [ $# -gt 0 ]; then
  python3 tests/bench/window.py "${@:2}"
fi
