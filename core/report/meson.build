core_sources += files(
  'answers.c', 'block.c', 'compose.c', 'json.c', 'link.c', 'panel.c', 'plain.c', 'records.c', 'report.c', 'style.c', 'text.c',
  'latex-characters.c', 'latex-math.c', 'latex-table.c', 'latex-text.c', 'latex.c',
)
