core_sources += files(
  'answers.c', 'block.c', 'compose.c', 'json.c', 'latex-text.c', 'latex.c', 'link.c', 'panel.c', 'plain.c', 'report.c',
  'style.c', 'text.c',
)
