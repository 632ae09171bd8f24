scripts += ['install']
# They are built against the installed copy by the test, and here for the compiler's and the linter's checks.
foreach name : ['count-trees', 'check-arguments']
  executable(name, name + '.c', link_with: library, include_directories: '../../core/api')
endforeach
