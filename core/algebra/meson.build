core_sources += files(
  'brackets.c', 'closures.c', 'compare.c', 'complement.c', 'extent.c', 'grammar-slices.c', 'intersection.c',
  'language.c', 'unrestricted.c', 'word-sets.c',
)
