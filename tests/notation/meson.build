foreach name : ['automaton', 'grammar', 'graph', 'word']
  tests += [{'name': name}]
endforeach
