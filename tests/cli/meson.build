scripts += ['commands', 'figures', 'files', 'limits', 'notes', 'html', 'manual']
