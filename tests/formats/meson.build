foreach name : ['jflap', 'machines', 'grammars']
  tests += [{'name': name}]
endforeach
