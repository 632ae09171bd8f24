scripts += ['commands', 'files', 'notes', 'html', 'manual']
