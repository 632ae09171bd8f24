#!/usr/bin/env bash
# Merges the messages of the code into po/*.po. With --check it changes nothing, and fails unless all are translated.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# The comments and the tasks of the examples and the exercises are translated as they are opened.
sed -nE '/^(\/\/|%task) /{s/^[^ ]* //; s/[\\"]/\\&/g; s/.*/_ ("&");/p}' data/{examples,exercises}/*.ogden >"$scratch/examples.c"
find core app ui data -name '*.[ch]' -o -name '*.ui' -o -name '*.desktop.in' -o -name '*.metainfo.xml.in' |
  LC_ALL=C sort >"$scratch/files"
xgettext --from-code=UTF-8 --no-location --keyword=_ --keyword=N_ --keyword=g_dngettext:2,3 --package-name=ogden \
  --files-from="$scratch/files" "$scratch/examples.c" -o "$scratch/ogden.pot"

for catalogue in po/*.po; do
  if [ "${1:-}" = --check ]; then
    msgcmp "$catalogue" "$scratch/ogden.pot"
    msgfmt --check-format --check-domain -o "$scratch/messages.mo" "$catalogue"
    python3 tools/check_patterns.py "$catalogue"
  else
    msgmerge --quiet --no-location "$catalogue" "$scratch/ogden.pot" |
      msgattrib --no-obsolete --width=120 | sed '/^"POT-Creation-Date/d' >"$scratch/merged.po"
    mv "$scratch/merged.po" "$catalogue"
    msgfmt --statistics -o "$scratch/messages.mo" "$catalogue"
  fi
done
