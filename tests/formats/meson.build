foreach name : ['jflap']
  tests += [{'name': name}]
endforeach
