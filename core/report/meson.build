core_sources += files('block.c', 'json.c', 'link.c', 'plain.c', 'report.c', 'text.c')
