support = declare_dependency(
  link_with: static_library('support', 'asking.c', 'machines.c', 'oracle.c', dependencies: core),
  include_directories: '.',
  dependencies: core,
)
