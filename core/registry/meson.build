# The table of operations, in the order of the help and of the views. NAME.c defines ogden_op_NAME.
operations = [
  'tree', 'forest', 'derive', 'draw', 'run', 'convert', 'pump', 'parse', 'build', 'cyk', 'words', 'compare',
  'ambiguity', 'game', 'combine', 'paths', 'brackets', 'hierarchy', 'check', 'facts',
]

table = []
foreach name : operations
  table += 'X (@0@)'.format(name)
endforeach
configure_file(input: 'table.h.in', output: 'table.h', configuration: {'OPERATIONS': ' '.join(table)})

core_sources += files('operations.c', 'source.c')
