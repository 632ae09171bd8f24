"""What goes into a figure: its panels, its caption, its style, and no answer if it is a worksheet."""
import re
from pathlib import Path

from harness import EXAMPLES, equal, main, ogden, ogden_json, write

FORMATS = ["text", "json", "svg", "tex", "html", "dot"]


def words_of(*arguments, **options):
    """The text that an SVG shows."""
    svg = ogden(*arguments, "--format", "svg", "--live-text", **options).stdout
    return re.sub(r"<[^>]*>|\s", "", "".join(re.findall(r"<text.*?</text>", svg, re.DOTALL)))


def test_commentary_needs_the_option_caption():
    write("g", "S -> aSb | c")
    assert "Checked" not in words_of("convert", "g", "--to", "cnf")
    assert "Checked" in words_of("convert", "g", "--to", "cnf", "--caption")
    assert "Checked" in ogden("convert", "g", "--to", "cnf", "--steps").stdout
    assert "Apply" not in words_of("derive", "g", "acb", "--step", "1")
    assert "Apply" in words_of("derive", "g", "acb", "--step", "1", "--caption")
    equal(words_of("tree", "g", "acb", "--caption").count("Tree1of"), 1)


def test_show_chooses_panels_and_lists_them_for_an_unknown_name():
    write("g", "S -> aSb | c")
    equal(words_of("convert", "g", "--to", "cnf", "--show", "grammar"), "S→aSb|c")
    equal(sorted(words_of("derive", "g", "acb", "--show", "tree")), sorted("SaScb"))
    assert "chart, tree, choices, trees, graph" in ogden("forest", "g", "acb", "--show", "wood", status=2).stderr
    assert "It has: configurations" in ogden("run", "g", "acb", "--show", "tape", status=2).stderr
    assert "acb" in words_of("run", "g", "acb", "--show", "tape", "--step", "1")


def test_a_style_changes_the_signs_and_not_the_json():
    pda = EXAMPLES / "42-pushdown.ogden"
    for style, label, empty in (("sipser", "a, Z → AZ", "ε"), ("hopcroft", "a, Z/AZ", "ε"), ("linz", "a, Z, AZ", "λ"),
                                ("dragon", "a, Z → AZ", "ε"), ("shur", "a, Z → AZ, →", "λ")):
        drawn = ogden("draw", pda, "--style", style).stdout
        assert label in drawn and empty in drawn, (style, drawn)
        equal(ogden_json("brackets", EXAMPLES / "12-anbn.ogden", "--style", style),
              ogden_json("brackets", EXAMPLES / "12-anbn.ogden"))
    assert "(q0, aabb, Z)" in ogden("run", pda, "--style", "sipser", "--step", "1").stdout
    assert "Z∇]" in ogden("run", pda, "--style", "shur").stdout
    assert "ε" in ogden("draw", pda, "--style", "linz", "--empty", "ε").stdout
    assert "uvwxy" in ogden("pump", EXAMPLES / "50-pumping.ogden", "--style", "hopcroft").stdout
    equal(ogden("cyk", EXAMPLES / "32-cyk.ogden", "--style", "hopcroft").stdout,
          ogden("cyk", EXAMPLES / "32-cyk.ogden", "--layout", "pyramid").stdout)


def test_the_rules_that_break_the_form_are_all_marked():
    for step in range(1, 12):
        shown = ogden("convert", EXAMPLES / "31-chomsky.ogden", "--to", "cnf", "--step", step).stdout
        count = re.search(r"(\d+) rules? breaks? the form", shown)
        marked = shown.count("(!)") + sum(line.count("|") + 1 for line in shown.splitlines() if line.startswith("!"))
        equal(marked, int(count[1]) if count else 0)


def test_a_worksheet_is_the_same_whatever_the_answer():
    """Of two words that differ only in what they are called, one is in the language."""
    write("g", "S -> AB; A -> a; B -> b")
    for command in ("cyk", "parse"):
        for name in FORMATS[:-1]:
            sheets = [ogden(command, "g", word, "--blank", "--format", name, status=(0, 1)).stdout
                      for word in ("ab", "ba")]
            assert not re.search(r"whole word|accepted|rejected|tree|ogden:source", "".join(sheets)), (command, name)
            if name in ("text", "json", "tex"):
                equal(sorted(sheets[0]), sorted(sheets[1]))


def test_a_worksheet_has_the_task_and_the_grammar_but_no_result():
    write("g", "S -> aSb | SS | c")
    sheet = words_of("cyk", "g", "acb", "--blank")
    assert sheet.startswith("FillintheCYKtable") and "aSb" in sheet, sheet
    for answer, *command in (["T[_{\\W]*a", "convert", "g", "--to", "cnf"], ["c\\W*c\\W*c", "ambiguity", "g"]):
        for name in FORMATS[:-1]:
            full, blank = (re.sub(r"<[^>]*>|\\[a-z]+|\s", "", ogden(*command, f"--format={name}", *more).stdout)
                           for more in (["--caption", "--live-text"], ["--caption", "--live-text", "--blank"]))
            assert re.search(answer, full) and not re.search(answer, blank), (command, name)
    ogden("tree", "g", "acb", "--blank", "-o", "sheet.dot")
    equal(Path("sheet.dot").read_text().count("□"), 1)


main(globals())
