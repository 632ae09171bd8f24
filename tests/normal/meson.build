tests += [{'name': 'conversion'}, {'name': 'cyk'}, {'name': 'searches'}, {'name': 'views'}]
