# Tests of a tab's state, which need no display.
foreach name : ['arrangement', 'session', 'drafts', 'progress', 'disk']
  tests += [{'name': name, 'needs': ui, 'depends': [schemas, layout_program]}]
endforeach
