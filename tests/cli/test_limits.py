"""Huge and deeply nested inputs: an answer or a clear refusal, and never a crash or a wrong no."""
import resource
from functools import partial
from pathlib import Path

from harness import SANITIZED, Skip, equal, main, ogden, ogden_json, write

DEEP = 50000


def cap():
    resource.setrlimit(resource.RLIMIT_AS, (600 << 20, 600 << 20))


def test_a_cap_on_memory_gives_a_refusal_and_no_crash():
    if SANITIZED:
        raise Skip("the sanitizer maps terabytes")
    write("g", "S -> SS | a")
    write("doubling", "".join(f"A{i} -> A{i + 1} A{i + 1}\n" for i in range(60)) + "A60 -> ε")
    write("nullable", "S -> " + " ".join(f"A{i}" for i in range(40)) + "".join(f"\nA{i} -> a | ε" for i in range(40)))
    write("regex", "%regex (a|b)*a" + "(a|b)" * 40)
    for arguments in (["tree", "g", "a^9000"], ["cyk", "g", "a^900000"], ["tree", "doubling", ""],
                      ["tree", "g", "((a^1000)^1000)^1000"], ["convert", "regex", "--to", "dfa"],
                      ["convert", "nullable", "--to", "cnf", "--method", "epsilon-first"], ["check", "/dev/zero"]):
        assert "unknown: " in ogden(*arguments, status=3, preexec_fn=cap).stderr, arguments


def test_a_huge_document_is_refused_under_a_cap_on_memory():
    if SANITIZED:
        raise Skip("the sanitizer maps terabytes")
    jflap = "<structure><type>grammar</type>" + "<production><left>S</left></production>" * 900000 + "</structure>"
    for text in ("S -> aSb | a\n" * 2000000, "S -> " + "a" * 30000000, "S -> a\n" * 6000000, jflap):
        assert "unknown: " in ogden("check", write("huge", text), status=3, preexec_fn=cap).stderr, text[:40]


def test_under_any_cap_a_figure_is_made_or_refused():
    if SANITIZED:
        raise Skip("the sanitizer maps terabytes")
    write("g", "E -> E+E | x")
    for megabytes in range(90, 301, 15):
        for name in ("x.svg", "x.pdf", "x.png"):
            done = ogden("tree", "g", "x+x", "-o", name, status=(0, 3) if megabytes < 300 else 0,
                         preexec_fn=partial(resource.setrlimit, resource.RLIMIT_AS, (megabytes << 20,) * 2))
            assert done.returncode == 0 or "unknown: " in done.stderr


def test_a_word_past_a_limit_affects_only_its_own_row():
    results = ogden_json("parse", write("g", "S -> SS | a"), "a", "((a^1000)^1000)^1000", "aa", status=3)["results"]
    equal([result["accepted"] for result in results], [True, None, True])


def test_nesting_past_the_limit_is_one_error():
    for text in ("s ::= " + "(" * DEEP + '"a"' + ")" * DEEP, "{ " + "(" * DEEP + "a" + ")" * DEEP + "^n | n > 0 }"):
        problems = ogden_json("check", write("deep", text), status=2)["problems"]
        equal(["nested" in problem["message"] for problem in problems], [True])


def test_trees_and_expressions_nest_to_any_depth():
    tree = "[S " * DEEP + "a" + "]" * DEEP
    ogden("draw", write("tree", tree), "-o", "again.ogden")
    equal(Path("again.ogden").read_text(), tree)
    write("regex", "%regex " + "(" * DEEP + "a" + ")" * DEEP + "b")
    equal(ogden("words", "regex", "--max-length", "3").stdout.split(), ["ab"])


def test_a_long_chain_of_states_is_minimised():
    write("chain", f"%final q{DEEP}\n" + "".join(f"q{i} -> q{i + 1} : a\n" for i in range(DEEP)))
    equal(ogden("convert", "chain", "--to", "min-dfa", "--time-limit", "300").stdout.count("->"), DEEP)


def test_a_figure_past_its_limit_leaves_the_old_file():
    write("g", "S -> aS | a")
    for name, *options in (["old.png"], ["old.tex"], ["old.pdf", "--steps"]):
        write(name, "old")
        assert "unknown: " in ogden("derive", "g", "a^6000", *options, "-o", name, status=3).stderr, name
        equal(Path(name).read_text(), "old")


main(globals())
