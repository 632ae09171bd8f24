foreach name : [
  'automata', 'brackets', 'combine', 'cyk', 'every-p', 'game', 'large', 'lengths', 'normal-forms', 'parser', 'paths', 'repeats', 'runs',
  'proofs', 'regular', 'searches', 'sets', 'tables', 'turing', 'unrestricted',
]
  tests += [{'name': name}]
endforeach
