#!/usr/bin/env bash
# run.sh [SECONDS [TARGET…]] fuzzes each reader for so long, under the sanitizers. With no time it makes a short run
# from the seeds alone, which is the same each time. What fails is left in build-fuzz/failures.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
build=$root/build-fuzz
seconds=${1:-}
targets=("${@:2}")

if [ ! -f "$build/build.ninja" ]; then
  CC=clang meson setup "$build" "$root" -Db_sanitize=address,undefined -Db_lundef=false -Doptimization=1 \
    -Dc_args='-fsanitize=fuzzer-no-link -fno-sanitize-recover=all' >/dev/null
fi
ninja -C "$build" --quiet tests/fuzz/fuzzer
python3 "$root/tests/fuzz/seeds.py" "$build/seeds"
mkdir -p "$build/failures"
[ ${#targets[@]} -gt 0 ] || mapfile -t targets < <(ls "$build/seeds")

fuzz() {
  local corpus=$build/corpus/$1 length=(-max_total_time="$seconds")
  if [ -z "$seconds" ]; then
    corpus=$(mktemp -d "$build/short-XXXXXX")
    length=(-seed=1 -runs=4000)
  fi
  mkdir -p "$corpus"
  # json-glib 1.6 leaks what it has parsed of damaged JSON.
  [[ $1 != carrier && $1 != automatarium ]] || export ASAN_OPTIONS=detect_leaks=0
  if OGDEN_FUZZ=$1 G_SLICE=always-malloc "$build/tests/fuzz/fuzzer" "${length[@]}" -max_len=1200 -timeout=60 \
    -dict="$root/tests/fuzz/signs.dict" -artifact_prefix="$build/failures/$1-" "$corpus" "$build/seeds/$1" \
    >"$build/$1.log" 2>&1; then
    echo "$1: $(tail -n 1 "$build/$1.log")"
  else
    tail -n 50 "$build/$1.log"
    return 1
  fi
}
export -f fuzz
export root build seconds
# shellcheck disable=SC2016
printf '%s\n' "${targets[@]}" | xargs -P "$(nproc)" -n 1 bash -c 'fuzz "$0"'
