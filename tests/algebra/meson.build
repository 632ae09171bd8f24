tests += [{'name': 'combine'}, {'name': 'brackets'}, {'name': 'unrestricted'}]
