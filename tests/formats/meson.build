foreach name : ['jflap']
  tests += [{'name': name}]
endforeach
tests += [{'name': 'machines'}]
