foreach name : ['budget', 'containers', 'file', 'text']
  tests += [{'name': name}]
endforeach
