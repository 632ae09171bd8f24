tests += [{'name': 'query'}]
