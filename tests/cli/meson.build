scripts += ['commands', 'figures', 'files', 'limits', 'notes', 'html', 'latex', 'manual']
scripts += ['tables', 'practice']
