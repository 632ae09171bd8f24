core_sources += files(
  'readers.c', 'writers.c',
  'ebnf/expand.c', 'ebnf/scan.c', 'ebnf/terminals.c', 'ebnf/terms.c',
  'grammars/abnf.c', 'grammars/antlr.c', 'grammars/bison.c', 'grammars/ebnf.c', 'grammars/lark.c', 'grammars/nearley.c',
  'grammars/nltk.c', 'grammars/peg.c', 'grammars/writer.c',
  'markup/cells.c', 'markup/plain.c',
  'automata/automatarium.c', 'automata/dot.c', 'automata/draft.c', 'automata/table.c', 'automata/triples.c',
  'expression/reader.c',
  'trees/brackets.c', 'trees/latex.c', 'trees/penn.c',
  'turing/busy-beaver.c', 'turing/quintuples.c', 'turing/table.c',
  'jflap/reader.c', 'jflap/turing.c', 'jflap/writer.c',
)
