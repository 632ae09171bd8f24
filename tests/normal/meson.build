tests += [{'name': 'conversion'}, {'name': 'cyk'}]
