project('ogden', 'c',
  version: '1.1.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 0.61',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'org.ogden.Ogden'
cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

prefix = get_option('prefix')
datadir = get_option('datadir')
libexecdir = get_option('libexecdir') / 'ogden'

add_project_arguments(
  '-D_GNU_SOURCE',
  '-DGETTEXT_PACKAGE="ogden"',
  '-DG_LOG_DOMAIN="Ogden"',
  '-DOGDEN_APP_ID="@0@"'.format(app_id),
  '-DOGDEN_VERSION="@0@"'.format(meson.project_version()),
  '-DOGDEN_PREFIX="@0@"'.format(prefix),
  '-DOGDEN_DATADIR="@0@"'.format(datadir),
  '-DOGDEN_LOCALEDIR="@0@"'.format(get_option('localedir')),
  '-DOGDEN_LIBEXECDIR="@0@"'.format(libexecdir),
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  cc.get_supported_arguments(
    '-fvisibility=hidden',
    '-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wold-style-definition', '-Wformat=2', '-Wundef',
    '-Wwrite-strings', '-Wvla', '-Wpointer-arith', '-Wimplicit-fallthrough', '-Wlogical-op', '-Wduplicated-cond',
    # Callbacks have fixed parameters, tables leave fields at zero, and ngettext's formats are checked by msgfmt.
    '-Wno-unused-parameter', '-Wno-missing-field-initializers', '-Wno-format-nonliteral',
  ),
  language: 'c',
)

gio = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
gmp = dependency('gmp', include_type: 'system')
isl = dependency('isl', include_type: 'system')
json_glib = dependency('json-glib-1.0', include_type: 'system')
libcgraph = dependency('libcgraph', include_type: 'system')
libxml = dependency('libxml-2.0', include_type: 'system')
uchardet = dependency('uchardet', include_type: 'system')
libm = cc.find_library('m')

# Older versions of Graphviz count lines on from one text to the next.
if cc.has_header_symbol('cgraph.h', 'agreadline', dependencies: libcgraph)
  add_project_arguments('-DOGDEN_HAS_AGREADLINE', language: 'c')
endif

subdir('core')
subdir('po')
subdir('data')
subdir('ui')
subdir('app')
if get_option('tests')
  subdir('tests')
endif
