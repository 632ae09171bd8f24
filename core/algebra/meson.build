core_sources += files(
  'brackets.c', 'closures.c', 'compare.c', 'complement.c', 'extent.c', 'grammar-slices.c', 'intersection.c',
  'language.c', 'set-slices.c', 'unrestricted.c', 'word-sets.c',
)
