tests += [{'name': 'runs'}, {'name': 'conversions'}]
