ui_needs = [
  core, figure,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  dependency('gtksourceview-5', include_type: 'system'),
]

ui_library = static_library('ogden-ui',
  'application.c', 'canvas.c', 'chooser.c', 'diagram.c', 'disk.c', 'drafts.c', 'editor.c', 'examples.c', 'explorer.c',
  'export-popover.c', 'exporting.c', 'facts.c', 'gallery.c', 'job.c', 'markup.c', 'option-row.c', 'pane.c', 'preferences.c',
  'recent.c', 'services.c', 'sheet.c', 'shortcuts.c', 'step-bar.c', 'tab.c', 'tab-actions.c', 'view-bar.c', 'widgets.c',
  'window.c', 'window-actions.c', 'window-drafts.c', 'word-bar.c', 'work.c', 'wrap-layout.c',
  gnome.compile_resources('widgets', 'widgets.gresource.xml', c_name: 'ogden_widgets'),
  data_resources,
  dependencies: ui_needs,
)
# Whole, since nothing names the resources.
ui = declare_dependency(link_whole: ui_library, dependencies: ui_needs, include_directories: '.')
