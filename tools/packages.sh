# What each job needs. An entry is a Debian package and, after a colon, how other systems are searched for it: a
# command, pc/MODULE for pkg-config, or nothing where there is no telling.

# shellcheck disable=SC2034
{
  build_needs=(gcc:cc libc6-dev: meson:meson ninja-build:ninja pkgconf:pkg-config gettext:msgfmt libgtk-4-dev:pc/gtk4
    libadwaita-1-dev:pc/libadwaita-1 libgtksourceview-5-dev:pc/gtksourceview-5 libgraphviz-dev:pc/libgvc graphviz:dot
    libgmp-dev:pc/gmp libisl-dev:pc/isl libjson-glib-dev:pc/json-glib-1.0 libxml2-dev:pc/libxml-2.0 libxml2-utils:xmllint
    libuchardet-dev:pc/uchardet libcmark-dev:pc/libcmark fonts-cmu: fonts-lmodern: fonts-dejavu-core:
    adwaita-icon-theme: librsvg2-common: shared-mime-info:)
  test_needs=(python3:python3 git:git xvfb:Xvfb xdotool:xdotool xclip:xclip openbox:openbox x11-xkb-utils:setxkbmap imagemagick:import
    librsvg2-bin:rsvg-convert poppler-utils:pdfinfo texlive-latex-base:pdflatex texlive-latex-recommended:
    texlive-pictures: texlive-lang-cyrillic: texlive-xetex:xelatex texlive-luatex: cm-super-minimal:
    desktop-file-utils:desktop-file-validate appstream:appstreamcli
    groff-base:groff locales:localedef fonts-cantarell: dpkg-dev: file:file bison:bison)
  lint_needs=(clang-format:clang-format clang-tidy:clang-tidy flake8:flake8 mypy:mypy shellcheck:shellcheck)
  fuzz_needs=(clang:clang libclang-rt-dev:)
  bench_needs=(libmarpa-r2-perl: python3-lark: python3-nltk: libgraphblas-dev:)
  package_needs=(dpkg-dev:dpkg-shlibdeps file:file)
  # These are packages of conda-forge, for ./dev modern.
  modern_needs=(gtk4 libadwaita gtksourceview graphviz json-glib gmp isl libxml2 libxml2-devel uchardet meson ninja pkg-config
    cmark c-compiler gettext glib zlib expat xorg-xorgproto adwaita-icon-theme)
}

# Ubuntu has Chromium only as a snap, so there the test of HTML runs only if a browser is there already.
if ! command -v chromium chromium-browser google-chrome >/dev/null && ! grep -qs '^ID=ubuntu' /etc/os-release; then
  test_needs+=(chromium:chromium)
fi

is_missing() {
  local package=${1%%:*} probe=${1#*:}
  if command -v apt-get >/dev/null; then
    ! grep -qx "$package" <<<"$installed"
  elif [[ $probe == pc/* ]]; then
    ! pkg-config --exists "${probe#pc/}" 2>/dev/null
  else
    [ -n "$probe" ] && ! command -v "$probe" >/dev/null
  fi
}

# need JOB… installs what those jobs lack where there is apt, and elsewhere lists it and stops.
need() {
  local job entry list missing=() as_root=() installed
  # shellcheck disable=SC2016
  installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' 2>/dev/null | sed -n 's/^installed //p' || true)
  for job in "$@"; do
    list="${job}_needs[@]"
    for entry in "${!list}"; do
      if is_missing "$entry"; then missing+=("${entry%%:*}"); fi
    done
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  if ! command -v apt-get >/dev/null; then
    echo "Install what Debian calls these packages, and try again: ${missing[*]}" >&2
    exit 2
  fi
  echo "Installing these packages: ${missing[*]}" >&2
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}
