# The table of operations, in the order of the help and of the views. A file in core/topics defines ogden_op_NAME.
operations = [
  'tree', 'forest', 'derive', 'cyk', 'sets', 'll', 'lr', 'parse', 'convert', 'draw', 'run', 'pump', 'game', 'words', 'check', 'ambiguity',
  'compare', 'combine', 'brackets', 'hierarchy', 'paths', 'solve', 'practice', 'build', 'exercise', 'grade', 'facts',
]

table = []
foreach name : operations
  table += 'X (@0@)'.format(name)
endforeach
configure_file(input: 'table.h.in', output: 'table.h', configuration: {'OPERATIONS': ' '.join(table)})

core_sources += files('operations.c', 'source.c')
