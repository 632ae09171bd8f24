# Only `./dev fuzz` has libFuzzer to link. Elsewhere the targets are compiled, so that they are checked.
fuzz_sources = files('targets.c', '../../app/command/markdown.c')
fuzz_include = include_directories('../../app/command')
if '-fsanitize=fuzzer-no-link' in get_option('c_args')
  executable('fuzzer', fuzz_sources, dependencies: [figure, cmark], include_directories: fuzz_include, link_args: '-fsanitize=fuzzer')
else
  static_library('fuzz-targets', fuzz_sources, dependencies: [figure, cmark], include_directories: fuzz_include)
endif
