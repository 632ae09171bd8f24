subdir('examples')
subdir('exercises')

example_files = []
foreach name : example_names
  example_files += '<file>examples/@0@</file>'.format(name)
  install_data('examples' / name, install_dir: datadir / 'ogden' / 'examples')
endforeach
foreach name : exercise_names
  example_files += '<file>exercises/@0@</file>'.format(name)
  install_data('exercises' / name, install_dir: datadir / 'ogden' / 'exercises')
endforeach
data_resources = gnome.compile_resources('data',
  configure_file(input: 'data.gresource.xml.in', output: 'data.gresource.xml', configuration: {'EXAMPLES': ''.join(example_files)}),
  c_name: 'ogden_data',
)

schemas = gnome.compile_schemas(build_by_default: true, depend_files: app_id + '.gschema.xml')
install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0' / 'schemas')

i18n.merge_file(input: app_id + '.desktop.in', output: app_id + '.desktop', type: 'desktop', po_dir: '../po',
  install: true, install_dir: datadir / 'applications',
)
i18n.merge_file(input: app_id + '.metainfo.xml.in', output: app_id + '.metainfo.xml', po_dir: '../po',
  install: true, install_dir: datadir / 'metainfo',
)
install_data(app_id + '.mime.xml', rename: app_id + '.xml', install_dir: datadir / 'mime' / 'packages')
install_data('icons' / app_id + '.svg', install_dir: datadir / 'icons' / 'hicolor' / 'scalable' / 'apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: datadir / 'icons' / 'hicolor' / 'symbolic' / 'apps')
meson.add_install_script('../tools/update-caches.sh', datadir)
