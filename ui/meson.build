cmark = dependency('libcmark', include_type: 'system')
ui_needs = [
  core, figure, cmark,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  dependency('gtksourceview-5', include_type: 'system'),
]

ui_library = static_library('ogden-ui',
  'board/arrangement.c', 'board/board.c', 'board/commentary.c', 'board/offers.c', 'board/outline.c', 'board/panel.c',
  'canvas/canvas.c', 'canvas/diagram.c', 'canvas/explorer.c',
  'canvas/diagram-drag.c', 'canvas/diagram-paint.c', 'canvas/diagram-popovers.c', 'canvas/drawing.c',
  'canvas/machine-bar.c', 'canvas/motion.c',
  'editor/editor-pane.c', 'editor/editor.c', 'editor/facts.c',
  'editor/completion.c', 'editor/editor-split.c', 'editor/proposals.c', 'editor/rename-bar.c', 'editor/search-bar.c',
  'editor/symbol-row.c', 'editor/title.c', 'editor/welcome.c', 'editor/zoom.c',
  'files/chooser.c', 'files/disk.c', 'files/drafts.c', 'files/progress.c', 'files/recent.c', 'files/shipped.c',
  'help/help-window.c', 'help/manual.c', 'help/page-view.c',
  'services/services.c', 'services/worker.c',
  'session/job.c', 'session/moves.c', 'session/page.c', 'session/session.c', 'session/verdict.c', 'session/views.c',
  'tab/export-popover.c', 'tab/exporting.c', 'tab/option-row.c', 'tab/step-bar.c', 'tab/tab-actions.c', 'tab/tab.c',
  'tab/entry-bar.c', 'tab/exercise-list.c', 'tab/tab-exercise.c', 'tab/panel-chooser.c', 'tab/toolbar.c', 'tab/word-bar.c',
  'widgets/compat.c', 'widgets/markup.c', 'widgets/switcher.c', 'widgets/widgets.c', 'widgets/wrap-layout.c',
  'window/application.c', 'window/examples.c', 'window/gallery.c', 'window/preferences.c', 'window/shortcuts.c',
  'window/window-actions.c', 'window/window-drafts.c', 'window/window-presenting.c', 'window/window.c',
  gnome.compile_resources('widgets', 'widgets.gresource.xml', c_name: 'ogden_widgets'),
  gnome.compile_resources('manual', 'help/manual.gresource.xml', source_dir: '../docs', c_name: 'ogden_manual'),
  data_resources,
  dependencies: ui_needs,
)
# Whole, since nothing names the resources.
ui = declare_dependency(link_whole: ui_library, dependencies: ui_needs, include_directories: '.')
