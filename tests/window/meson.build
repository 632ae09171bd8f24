scripts += ['window', 'keeping']
