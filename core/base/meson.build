core_sources += files(
  'arena.c', 'budget.c', 'components.c', 'diagnostic.c', 'error.c', 'file.c', 'groups.c', 'heap.c', 'parallel.c', 'ranges.c', 'tuples.c', 'vector.c',
  'xml.c',
)
