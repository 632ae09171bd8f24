tests += [{'name': 'grammar'}, {'name': 'word'}, {'name': 'automaton'}, {'name': 'jflap'}, {'name': 'graph'}]
