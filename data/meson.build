subdir('examples')

example_files = []
foreach name : example_names
  example_files += '<file>examples/@0@</file>'.format(name)
  install_data('examples' / name, install_dir: datadir / 'ogden' / 'examples')
endforeach
data_resources = gnome.compile_resources('data',
  configure_file(input: 'data.gresource.xml.in', output: 'data.gresource.xml', configuration: {'EXAMPLES': ''.join(example_files)}),
  c_name: 'ogden_data',
)

schemas = gnome.compile_schemas(build_by_default: true, depend_files: app_id + '.gschema.xml')
install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0' / 'schemas')
