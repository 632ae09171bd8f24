#!/usr/bin/env bash
# package.sh FOLDER [BUILD] makes a .deb in FOLDER, and prints its path. It builds Ogden there, unless BUILD names a
# build to pack.
set -euo pipefail
umask 022
source_folder=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "$1"
out=$(cd "$1" && pwd)
build=${2:-$out/meson}
stage=$out/debian/ogden

if [ ! -f "$build/build.ninja" ]; then
  meson setup "$build" "$source_folder" --prefix=/usr --buildtype=release -Dtests=false >&2
fi
rm -rf "$out/debian"
meson install -C "$build" --destdir "$stage" --strip --quiet >&2
version=$(meson introspect --projectinfo "$build" | sed 's/.*"version": "\([^"]*\)".*/\1/')
architecture=$(dpkg --print-architecture)

find "$stage" -name ogden.1 -exec gzip -9n {} +
mkdir -p "$stage/usr/share/doc/ogden" "$stage/DEBIAN"
cp -r "$source_folder/README.md" "$source_folder/docs" "$stage/usr/share/doc/ogden"
echo "Ogden is under the GNU General Public License, version 3 or later: see /usr/share/common-licenses/GPL-3." \
  >"$stage/usr/share/doc/ogden/copyright"

cd "$out"
printf 'Source: ogden\n\nPackage: ogden\nArchitecture: any\n' >debian/control
libraries=$(find "$stage" -type f \( -perm -u+x -o -name '*.so.*' \) -exec dpkg-shlibdeps -O --ignore-missing-info {} + 2>/dev/null)
echo "activate-noawait ldconfig" >"$stage/DEBIAN/triggers"
cat >"$stage/DEBIAN/control" <<END
Package: ogden
Version: $version
Architecture: $architecture
Maintainer: The Ogden project <root@localhost>
Installed-Size: $(du -sk "$stage" | cut -f1)
Depends: ${libraries#shlibs:Depends=}, graphviz, fonts-cmu, fonts-lmodern, adwaita-icon-theme, librsvg2-common
Section: education
Priority: optional
Description: explore context-free grammars and automata
 Ogden shows the trees, forests, normal forms, runs and pumping
 decompositions of a grammar or an automaton, step by step, and exports
 them as figures for lecture notes.
END
dpkg-deb --root-owner-group --build "$stage" "ogden_${version}_$architecture.deb" >&2
echo "$out/ogden_${version}_$architecture.deb"
