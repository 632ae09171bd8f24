tests += [{'name': 'gallery', 'needs': figure, 'depends': layout_program}, {'name': 'views'}, {'name': 'forest'}]
