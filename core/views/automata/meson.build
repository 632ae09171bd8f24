core_sources += files(
  'branches.c', 'conversions.c', 'diagram.c', 'machines.c', 'pushdown.c', 'regular.c', 'runs.c', 'spelling.c', 'story.c',
)
