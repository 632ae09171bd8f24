#!/bin/sh
# After an installation, tells the desktop of it. A package, which installs under DESTDIR, leaves that to its triggers.
set -e
[ -z "${DESTDIR:-}" ] || exit 0
cd "$MESON_INSTALL_PREFIX" && cd "$1"
if_there() {
  if command -v "$1" >/dev/null; then "$@"; fi
}
glib-compile-schemas glib-2.0/schemas
if_there update-mime-database mime 2>/dev/null
if_there update-desktop-database -q applications
if_there gtk4-update-icon-cache -qtf icons/hicolor
