core_sources += files('block.c', 'json.c', 'latex.c', 'latex-text.c', 'link.c', 'plain.c', 'report.c', 'text.c')
