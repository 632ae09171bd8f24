scripts += ['release']
tests += [{'name': 'figures', 'needs': figure}]
# It finds the released header beside it, and links to today's library.
helpers += executable('program', '1.0.0/program.c', link_with: library)
