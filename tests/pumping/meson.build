tests += [{'name': 'game'}, {'name': 'lengths'}, {'name': 'repeats'}, {'name': 'sets'}]
