foreach name : ['automaton', 'decode', 'grammar', 'graph', 'word']
  tests += [{'name': name}]
endforeach
