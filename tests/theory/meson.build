foreach name : [
  'automata', 'brackets', 'combine', 'cyk', 'game', 'lengths', 'normal-forms', 'parser', 'paths', 'repeats', 'runs',
  'regular', 'searches', 'sets', 'tables', 'turing', 'unrestricted',
]
  tests += [{'name': name}]
endforeach
