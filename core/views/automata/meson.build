core_sources += files(
  'conversions.c', 'diagram.c', 'machines.c', 'pushdown.c', 'regular.c', 'spelling.c', 'story.c',
)
