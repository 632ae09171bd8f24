"""Runs the command beside its peers, fails unless their answers agree, and prints the tables of docs/performance.md."""
import math
import os
import sys
import tempfile
from collections import Counter
from pathlib import Path

import inputs
from contestants import (bare_starts, bison, bison_lalr, dot, earley, graphblas, marpa, ogden_beaver, ogden_cyk,
                         ogden_grade, ogden_lalr, ogden_parse, ogden_paths, ogden_tree, plain_loop, textbook_cyk)
from inputs import C, CHOMSKY, EXPRESSIONS, LEFT, NESTED, PAIRS, RIGHT, UNEVEN
from large import row_grammars, row_graphs, row_terminals
from proofs import measure_proofs
from racing import Target, compare, costs, race, seconds
from scaling import measure_scaling

ONE_TREE = {"accepted": "1", "trees": "1"}


def catalan(size):
    return {"trees": str(math.comb(2 * size - 2, size - 1) // size)}


def same_level(edges):
    depths = {0: 0}
    for child, _, parent in edges[::2]:
        depths[child] = depths[parent] + 1
    return {"pairs": str(sum(n * n for n in Counter(depths.values()).values()) - 1)}


def row_expression():
    word = inputs.expression(10 ** 6)
    compare("`parse`, expressions, 10⁶ symbols", ogden_parse(EXPRESSIONS, word), ONE_TREE,
            (bison(EXPRESSIONS, word), Target(3, 2)), (marpa(EXPRESSIONS, word), None))
    word = inputs.expression(10 ** 4)
    peers = [(earley(name, EXPRESSIONS, word), None) for name in ("Lark", "NLTK")]
    compare("`parse`, expressions, 10⁴ symbols", ogden_parse(EXPRESSIONS, word), ONE_TREE, *peers)


def row_right():
    word = "a" * 10 ** 6
    compare("`parse`, `S → aS \\| a`, 10⁶ symbols", ogden_parse(RIGHT, word), ONE_TREE,
            (ogden_parse(LEFT, word, "Ogden, `S → Sa \\| a`"), Target(2)), (marpa(RIGHT, word), Target(1 / 10)))


def row_c():
    word = inputs.program(10 ** 5)
    compare(f"`parse`, C in {len(C.rules)} rules, 10⁵ tokens", ogden_parse(C, word), ONE_TREE,
            (bison(C, word), Target(1.5, 2)))


def row_lalr():
    text = inputs.query_language(600)
    compare("`lr`, LALR for 3,432 rules", ogden_lalr(text), {}, (bison_lalr(text), Target(1)))


def row_beaver():
    machine = "1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA"
    compare("`run`, the busy beaver with five states", ogden_beaver(machine), {"moves": "47176870"},
            (plain_loop(machine), Target(1)))


def row_ambiguous():
    compare("`parse`, `S → SS \\| a`, a⁴⁰⁰, exact count", ogden_parse(PAIRS, "a" * 400), catalan(400),
            (marpa(PAIRS, "a" * 400), Target(1 / 10, 0.25)))
    word = inputs.letters(400)
    compare("the same with `\\| b \\| ab`, 400 random letters", ogden_parse(UNEVEN, word), {},
            (marpa(UNEVEN, word), Target(1 / 10)))


def row_cyk():
    word = inputs.letters(2000)
    compare("`cyk --count`, 2,000 symbols", ogden_cyk(CHOMSKY, word), {}, (textbook_cyk(CHOMSKY, word), Target(1 / 30)))


def row_cycles():
    edges = inputs.cycles(256)
    compare("`paths --count`, cycles of 257 and 256", ogden_paths(NESTED, edges), {"pairs": str(257 * 256)},
            (graphblas(edges, 1), Target(1 / 50)))


def row_levels():
    edges = inputs.tree(20000)
    compare("`paths --count`, a tree of 20,000 vertices", ogden_paths(NESTED, edges), same_level(edges),
            *((graphblas(edges, threads), Target(1 / 4, 1)) for threads in sorted({1, os.cpu_count()})))


def row_grade():
    exercise, right, wrong = inputs.homework(200)
    compare("`grade`, 200 answers", ogden_grade(exercise, right + wrong), {"correct": len(right), "wrong": len(wrong)},
            (bare_starts(200), Target(10)))


def row_svg():
    word = "x*x+x*(x*x+x)+x*x"
    compare("`tree -o x.svg`, 40 nodes", ogden_tree(EXPRESSIONS, word), {"nodes": "40"},
            (dot(EXPRESSIONS, word), Target(1.5)))


# The work, the smaller size, how the job itself grows, and from a size to Ogden and the answer that is known.
GROWTH = [
    ("expressions", 10 ** 6, "n; n", lambda n: (ogden_parse(EXPRESSIONS, inputs.expression(n)), ONE_TREE)),
    ("`S → aS \\| a`", 10 ** 6, "n; n", lambda n: (ogden_parse(RIGHT, "a" * n), ONE_TREE)),
    ("C", 10 ** 5, "n; n", lambda n: (ogden_parse(C, inputs.program(n)), ONE_TREE)),
    ("`S → SS \\| a`", 60, "n³ products of n digits; n³", lambda n: (ogden_parse(PAIRS, "a" * n), catalan(n))),
    ("CYK", 1000, "n³; n²", lambda n: (ogden_cyk(CHOMSKY, inputs.letters(n)), {})),
    ("cycles", 256, "n²; n²", lambda n: (ogden_paths(NESTED, inputs.cycles(n)), {"pairs": str(n * n + n)})),
    ("a tree of vertices", 2000, "n²; n²", lambda n: (ogden_paths(NESTED, inputs.tree(n)), same_level(inputs.tree(n)))),
    ("`tree -o x.svg`", 40, "n; n", lambda n: (ogden_tree(RIGHT, "a" * (n // 2)), {"nodes": str(n)})),
]


def measure_growth():
    print("| Work | n | At n | At 10 n | Time | Memory | The job's time; memory |\n|---|--:|--:|--:|--:|--:|---|")
    for work, size, order, make in GROWTH:
        runs = [make(size), make(10 * size)]
        for ours, known in runs:
            race([ours], known)
        (small, _), (large, _) = runs
        print(f"| {work} | {size:,} | {costs(small)} | {costs(large)} | {seconds(large) / seconds(small):.1f}× | "
              f"{large.megabytes / small.megabytes:.1f}× | {order} |", flush=True)
    print()


def main():
    real = next((Path(name).resolve() for name in sys.argv[1:] if "/" in name), None)
    rows = {"expression": row_expression, "right": row_right, "c": row_c, "ambiguous": row_ambiguous, "cyk": row_cyk,
            "cycles": row_cycles, "levels": row_levels, "svg": row_svg, "lalr": row_lalr, "beaver": row_beaver,
            "grade": row_grade, "graphs": lambda: row_graphs(real), "grammars": lambda: row_grammars(real),
            "terminals": row_terminals}
    names = [name for name in sys.argv[1:] if "/" not in name] or [*rows, "growth", "scaling", "proofs"]
    if not set(names) <= {*rows, "growth", "scaling", "proofs"}:
        sys.exit(f"The benchmarks are: {', '.join(rows)}, growth, scaling, proofs, window.")
    os.environ.update(LC_ALL="C.UTF-8", LANGUAGE="", OMP_WAIT_POLICY="passive")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        if set(names) & set(rows):
            print("| Work | Ogden | Peer | The peer's | Time | Memory | Target |\n|---|--:|---|--:|--:|--:|---|")
            for name in filter(rows.get, names):
                rows[name]()
            print()
        if "growth" in names:
            measure_growth()
        if "scaling" in names:
            measure_scaling()
        if "proofs" in names:
            measure_proofs(real)


main()
