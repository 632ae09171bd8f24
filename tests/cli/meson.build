scripts += ['commands', 'files', 'limits', 'notes', 'html', 'manual']
