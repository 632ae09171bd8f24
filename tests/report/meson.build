foreach name : ['text', 'panels']
  tests += [{'name': name}]
endforeach
