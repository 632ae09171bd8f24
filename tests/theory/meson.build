foreach name : [
  'automata', 'brackets', 'combine', 'cyk', 'game', 'lengths', 'normal-forms', 'parser', 'paths', 'repeats', 'runs',
  'searches', 'sets', 'unrestricted',
]
  tests += [{'name': name}]
endforeach
tests += [{'name': 'tables'}]
