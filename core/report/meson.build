core_sources += files(
  'block.c', 'json.c', 'latex-text.c', 'latex.c', 'link.c', 'plain.c', 'report.c', 'text.c',
)
