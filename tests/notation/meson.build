tests += [{'name': 'grammar'}, {'name': 'word'}]
