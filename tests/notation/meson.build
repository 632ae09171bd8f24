foreach name : ['automaton', 'decode', 'grammar', 'graph', 'rename', 'word']
  tests += [{'name': name}]
endforeach
