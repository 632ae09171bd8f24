"""Builds the forest with the Earley parser of Lark or of NLTK. Its files are those of marpa.pl."""
import sys


def with_lark(rules, heads, word):
    import lark
    lines = [f"n{i}: " + " | ".join(" ".join(f"n{heads.index(s)}" if s in heads else f'"{s}"' for s in rule[1:])
                                    for rule in rules if rule[0] == head) for i, head in enumerate(heads)]
    try:
        return lark.Lark("\n".join(lines), start="n0", parser="earley", lexer="basic", ambiguity="forest").parse(word)
    except lark.UnexpectedInput:
        return None


def with_nltk(rules, heads, word):
    import nltk
    productions = [nltk.Production(nltk.Nonterminal(head), [nltk.Nonterminal(s) if s in heads else s for s in right])
                   for head, *right in rules]
    grammar = nltk.CFG(productions[0].lhs(), productions)
    chart = nltk.EarleyChartParser(grammar).chart_parse(list(word))
    return next(chart.select(start=0, end=len(word), lhs=grammar.start(), is_complete=True), None)


def main(peer, grammar_file, word_file):
    with open(grammar_file) as grammar, open(word_file) as word:
        rules = [line.split() for line in grammar]
        heads = list(dict.fromkeys(rule[0] for rule in rules))
        forest = {"lark": with_lark, "nltk": with_nltk}[peer](rules, heads, word.read())
    print(f"accepted={int(forest is not None)}")


main(*sys.argv[1:])
