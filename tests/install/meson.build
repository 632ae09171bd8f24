scripts += ['install']
# It is built against the installed copy by the test, and here for the compiler's and the linter's checks.
executable('count-trees', 'count-trees.c', link_with: library, include_directories: '../../core/api')
