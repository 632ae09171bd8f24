"""The contract of the command line: output, JSON keys, exit statuses and messages."""
import json
import os
import pty
import re
import signal
import subprocess
import xml.etree.ElementTree as xml
from pathlib import Path

from harness import OGDEN, equal, main, ogden, ogden_json, run, russian, write

EXPRESSIONS = "E -> E+E | E*E | (E) | x\n"


def leaves(tree):
    return tree["symbol"] if "children" not in tree else "".join(map(leaves, tree["children"]))


def test_check_says_how_the_file_was_read():
    found = ogden_json("check", "-", input="Exercise 3\nS -> aSb | λ\n")
    equal((found["kind"], found["start"], found["nonterminals"], found["terminals"]),
          ("grammar", "S", ["S"], ["a", "b"]))
    equal(found["rules"], [{"left": ["S"], "right": ["a", "S", "b"]}, {"left": ["S"], "right": []}])
    equal(found["titles"], ["Exercise 3"])


def test_no_two_symbols_share_a_name_in_json():
    equal(ogden_json("check", "-", input='<id> ::= "id" <id> | "x"')["rules"][0],
          {"left": ["<id>"], "right": ["id", "<id>"]})


def test_parse_counts_trees_and_fails_if_any_word_is_rejected():
    results = ogden_json("parse", write("g", EXPRESSIONS), "x+x*x", "x+x*x+x*x", "x+", status=1)["results"]
    equal([(each["accepted"], each["trees"]) for each in results], [(True, "2"), (True, "14"), (False, "0")])
    equal((results[2]["position"], results[2]["expected"]), (2, ["(", "x"]))
    equal(ogden_json("parse", "-", "a^40", input="S -> SS | a")["results"][0]["trees"], "680425371729975800390")
    equal(ogden_json("forest", "-", "(())", input="S -> SS | (S) | λ")["trees"], "infinite")


def test_words_come_from_files_however_they_were_saved():
    Path("words").write_bytes("\ufeffx\r\n(x)\r\n\r\n".encode("utf-16"))
    results = ogden_json("parse", write("g", EXPRESSIONS), "--words-from", "words")["results"]
    equal([each["word"] for each in results], [["x"], ["(", "x", ")"]])


def test_trees_keep_their_numbers():
    write("g", EXPRESSIONS)
    tops = [[leaves(child) for child in ogden_json("tree", "g", "x+x*x", "--index", k)["tree"]["children"]]
            for k in (1, 2)]
    equal(tops, [["x", "+", "x*x"], ["x+x", "*", "x"]])
    assert "the last one is number 2" in ogden("tree", "g", "x+x*x", "--index", 3, status=2).stderr
    equal(ogden_json("tree", "--from", "[S [A] b]")["tree"],
          {"symbol": "S", "children": [{"symbol": "A", "children": []}, {"symbol": "b"}]})


def test_derivations_go_from_either_side():
    for options, forms in (([], "S AB aB ab"), (["--rightmost"], "S AB Ab ab")):
        found = ogden_json("derive", "-", "ab", *options, input="S -> AB; A -> a; B -> b")
        equal(" ".join(map("".join, found["forms"])), forms)


def test_building_by_hand_says_when_the_word_is_out_of_reach():
    write("g", EXPRESSIONS)
    equal(ogden_json("build", "g", "x+x", "--moves", "1:1", "--hint")["hint"], 4)
    equal(ogden_json("build", "g", "x+x", "--moves", "1:2", status=1)["reachable"], False)


def test_a_worksheet_hides_the_trees():
    write("g", "S -> AB | BA; A -> a; B -> a")
    for command in (["tree", "g", "aa", "--index", "1,2"], ["forest", "g", "aa"]):
        shown, blank = (ogden(*command, *more).stdout.count("A") for more in ([], ["--blank"]))
        assert blank == ogden("draw", "g").stdout.count("A") and shown > 0, command


def test_all_errors_come_at_once_with_their_places():
    messages = ogden("check", write("g.ogden", 'S -> AB\nA aA | a\nB -> "b\n'), status=2).stderr
    equal(re.findall(r"^g\.ogden:(\d+):\d+: error: ", messages, re.M), ["2", "3"])
    assert "^" in messages
    equal(len(ogden_json("check", "g.ogden", status=2)["problems"]), 2)


def test_bad_usage_is_status_2():
    write("g", EXPRESSIONS)
    for arguments in (["tree"], ["tree", "g"], ["tree", "g", "x", "--nonsense"], ["tree", "g", "x", "-o", "x.doc"],
                      ["tree", "g", "x", "--width", "wide"], ["tree", "missing", "x"], ["tre"], ["notes"]):
        assert "error: " in ogden(*arguments, status=2).stderr, arguments


def test_help_and_completion_know_every_command():
    commands = ogden("--internal-complete", "").stdout.split()
    assert {"check", "parse", "tree", "forest", "derive", "cyk", "convert", "words", "compare", "ambiguity", "draw",
            "run", "pump", "game", "combine", "paths", "brackets", "notes"} <= set(commands)
    for command in commands:
        assert command in ogden("--help").stdout and command in ogden(command, "--help").stdout
    assert "gnf" in ogden("--internal-complete", "convert", "g", "--to", "").stdout.split()
    assert re.fullmatch(r"ogden \d+\.\d+\.\d+\n", ogden("--version").stdout)


def test_a_word_nested_50000_deep_prints_its_tree():
    write("w", "(" * 50000 + ")" * 50000)
    write("g", "S -> (S) | ε")
    equal(ogden("tree", "g", "--word-file", "w", "--format", "json").stdout.count('"symbol":"S"'), 50001)
    equal(ogden("tree", "g", "--word-file", "w").stdout.count("S"), 50001)
    ogden("tree", "g", "--word-file", "w", "-o", "deep.svg")


def test_a_large_forest_is_folded():
    assert "--unfold" in ogden("forest", "-", "a^60", "--show", "graph", "-o", "f.svg", input="S -> SS | a").stderr
    assert len(list(xml.parse("f.svg").iter("{http://www.w3.org/2000/svg}text"))) < 1000


def test_a_limit_is_unknown_and_never_no():
    found = ogden_json("parse", "-", "a^9000", "--time-limit", "0.05", input="S -> SS | a", status=3)
    assert "unknown" in found or found["results"][0]["accepted"] is None


def test_a_worksheet_does_not_hold_its_answers():
    write("g", "S -> aSb | SS | c")
    write("nfa", "%final r\np -> p : a\np -> r : a")
    write("graph", "0 a 1\n1 c 2\n2 b 3")
    for answer, *arguments in (["aSb ⇒ acb", "derive", "g", "acb"], ["[p, a]", "run", "nfa", "aa"],
                               ["leads to {p", "convert", "nfa", "--to", "dfa"], ["→ S S₀", "combine", "star", "g"],
                               ["ccc", "ambiguity", "g"], ["differ", "compare", "g", "nfa"], ["acb", "words", "g"],
                               ["into [0, S, 3]", "paths", "g", "graph"], ["one nonterminal", "hierarchy", "g"]):
        full, blank = (ogden(*arguments, "--steps", *more, status=(0, 1)).stdout for more in ([], ["--blank"]))
        assert answer in full and answer not in blank and blank.strip(), (arguments, full, blank)


def test_long_work_shows_progress_on_a_terminal_and_stops_on_control_c():
    terminal, device = pty.openpty()
    command = [OGDEN, "words", write("g", "S -> SS | aSb | bSa | cS | Sd | ε"), "--max-length", "2000", "--count",
               "--time-limit", "600", "-o", "out.txt"]
    with subprocess.Popen(command, stderr=device) as process:
        os.close(device)
        seen = b""
        while b"Working" not in seen:
            seen += os.read(terminal, 100)
        process.send_signal(signal.SIGINT)
        equal(process.wait(), 130)
    assert not Path("out.txt").exists()


def test_russian_has_its_plurals_and_leaves_json_alone():
    environment = {**os.environ, **russian()}
    write("g", "S -> SS | a\nB -> b")
    lines = ogden("parse", "g", "a", "aaa", "aaaa", env=environment).stdout
    equal(re.findall(r"\d+ \w+", lines), ["1 дерево", "2 дерева", "5 деревьев"])
    for arguments in (["check", "g"], ["convert", "g", "--to", "cnf", "--steps"]):
        equal(ogden_json(*arguments, env=environment), ogden_json(*arguments))
    ogden("tree", "g", "aa", "-o", "t.svg", env=environment)
    run("rsvg-convert", "t.svg", "-o", "t.png")
    assert not re.search(r'="\d+,\d+"', Path("t.svg").read_text())


def test_the_tree_stays_in_place_on_the_slides_of_a_proof():
    ogden("pump", write("g", "S -> aSb | c"), "aacbb", "--steps", "-o", "proof.pdf")
    pages = run("pdftotext", "-bbox", "proof.pdf", "-").stdout.split("<page")[1:]
    leaves = [min(re.findall(r'xMin="([\d.]+)" yMin="([\d.]+)"[^>]*>c<', page), key=lambda at: float(at[0]))
              for page in pages]
    equal(leaves, leaves[:1] * 9)


def test_the_graph_of_an_unrestricted_derivation_is_written_for_graphviz():
    ogden("derive", write("g", "S -> A B\nA B -> B A\nB A -> c"), "c", "-o", "layers.dot")
    graph = json.loads(run("dot", "-Tjson0", "layers.dot").stdout)
    labels = {node["_gvid"]: node.get("label") for node in graph["objects"]}
    equal(sorted(f"{labels[edge['tail']]}, {labels[edge['head']]}" for edge in graph["edges"]),
          sorted(["S, S → AB", "S → AB, A", "S → AB, B", "A, AB → BA", "B, AB → BA", "AB → BA, B", "AB → BA, A",
                  "B, BA → c", "A, BA → c", "BA → c, c"]))


def test_an_svg_carries_its_source():
    ogden("derive", write("g", EXPRESSIONS), "x+x", "--rightmost", "--step", 2, "-o", "d.svg")
    source = json.loads(next(node.text for node in xml.parse("d.svg").iter() if node.tag.endswith("}source")))
    equal(source, {"version": 1, "view": "derive", "documents": [EXPRESSIONS], "words": ["x+x"],
                   "options": {"rightmost": "true"}, "step": 2})


main(globals())
