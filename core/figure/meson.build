# Linking the dot plug-in directly spares the layout program from loading all the others.
libgvc = dependency('libgvc', include_type: 'system')
graphviz_plugins = libgvc.get_variable('libdir') / 'graphviz'
dot_plugin = cc.find_library('gvplugin_dot_layout', dirs: graphviz_plugins, required: false)

layout_program = executable('ogden-layout', 'layout/layout-program.c',
  c_args: dot_plugin.found() ? ['-DOGDEN_LINKS_DOT'] : [],
  dependencies: [libgvc, dot_plugin, dependency('threads')],
  override_options: ['b_sanitize=none'],
  build_rpath: graphviz_plugins,
  install_rpath: graphviz_plugins,
  install: true,
  install_dir: libexecdir,
)

figure_needs = [core, dependency('pangocairo', include_type: 'system'), dependency('cairo-pdf', include_type: 'system')]
figure_library = static_library('ogden-figure',
  'layout/arrange.c', 'layout/grid.c', 'layout/patterns.c', 'layout/skeleton.c', 'layout/spans.c', 'layout/spread.c',
  'layout/compose.c',
  'layout/graph.c', 'layout/layout.c', 'layout/layouter.c', 'layout/pen-text.c', 'layout/pen.c', 'layout/process.c',
  'layout/route.c', 'layout/table.c', 'layout/tidy.c', 'layout/tree.c', 'layout/word.c',
  'output/dot.c', 'output/export.c', 'output/paint.c', 'output/svg.c', 'output/tikz.c',
  'output/overlays.c', 'output/tex.c', 'output/tikz-graph.c', 'output/tikz-items.c', 'output/tikz-tree.c',
  'output/tree-forest.c',
  'output/outlines.c',
  'scene/scene.c', 'scene/theme.c', 'scene/type.c',
  dependencies: figure_needs,
  pic: true,
)
figure = declare_dependency(link_with: figure_library, dependencies: figure_needs)
