tests += [{'name': 'parser'}]
