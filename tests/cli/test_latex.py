"""The LaTeX of figures: how its source reads, and what TeX makes of it.

With OGDEN_KEEP_SAMPLES=FOLDER the documents are copied there, to be looked at.
"""
import os
import re
import shlex
import shutil
from pathlib import Path

from harness import EXAMPLES, Skip, equal, main, ogden, run, write

# A figure of every kind. A number stands for the example that starts with it.
FIGURES = """
tree @10 x+x*x --index 1,2
tree @11 id+id*id --fold T --baseline
tree @15 'I saw the man with the telescope'
tree @13 (()) --tex forest --fold depth=2
forest @10 x+x*x+x
forest @10 x+x*x --show graph
derive @12 aabb
draw @31
draw @40
draw @44 --table
draw @45 --width '\\linewidth'
draw @68
run @42 aabb --step 3
convert @41 --to nfa
convert @30 --to reduced --step 2
cyk @32 aacbcb
cyk @32 aacbcb --layout pyramid
cyk @32 aacb --blank
pump @50 aabbccdd --show tree --marks 1-2,7-8
pump @50 aabbccdd --show schematic --theme grey
pump @51 aaacbbd --method turchin-first --show stacks
game @52 'a^p b^p c^p' --p 2 --caption
paths @63 @64
brackets @65 abc
hierarchy @67
""".strip().splitlines()
OVERLAYS = ["derive @12 ab", "cyk @32 ac", "run @40 ab"]
RUSSIAN = 'Фраза -> "кот" Глагол\nГлагол -> "спит"'
AWKWARD = r"""S' -> "#" "$" "%" "&" "_" "{" "}" "~" "^" "\\" "'" "]" "," "--" "<b>" A'_1
A'_1 -> "*" "é" "字" """
PASTED = "\\usepackage{amsmath,amssymb,tikz}"


def latex(command, document=None):
    arguments = [next(EXAMPLES.glob(a[1:] + "-*")) if a[0] == "@" else a for a in shlex.split(command)]
    return ogden(*arguments, "--format", "tex", input=document, status=(0, 1)).stdout


def typeset(name, figures, engine="pdflatex", frame=None):
    """Compiles the figures with just the packages that they ask for, and returns the text of the pages."""
    if shutil.which(engine) is None:
        raise Skip(f"no {engine}")
    needs = sorted({figure.splitlines()[0].split("needs: ")[1] for figure in figures})
    if frame is None:
        start, pages = "{article}\\pagestyle{empty}", [figure + "\\bigskip\n" for figure in figures]
    else:
        start = "[10pt]{beamer}\\setbeamertemplate{navigation symbols}{}"
        pages = [f"\\begin{{frame}}{frame}\n{figure}\\end{{frame}}\n" for figure in figures]
    write(f"{name}.tex", "\n".join([f"\\documentclass{start}", *needs, "\\begin{document}", *pages, "\\end{document}"]))
    run(engine, "-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", f"{name}.tex", errors="replace")
    if "OGDEN_KEEP_SAMPLES" in os.environ:
        for path in Path().glob(f"{name}.*"):
            shutil.copy(path, os.environ["OGDEN_KEEP_SAMPLES"])
    log = Path(f"{name}.log").read_text(errors="replace")
    equal(re.findall(r"Missing character.*", log), [])
    equal([line for line, points in re.findall(r"(Overfull \\[hv]box \((\d+).*)", log) if int(points) > 5], [])
    return run("pdftotext", "-layout", f"{name}.pdf", "-").stdout


def test_a_small_tree_is_named_nodes():
    source = latex("tree @10 x*x")
    assert source.startswith(f"% The preamble needs: {PASTED}\n")
    equal(re.findall(r"\\node \((\w+)\) at \(.*\) {\$(.*)\$};", source),
          [("E1", "E"), ("E2", "E"), ("x3", "x"), ("t4", "\\ast"), ("E5", "E"), ("x6", "x")])
    assert "\\path (E1.south) edge (E2.north) edge (t4.north) edge (E5.north);" in source
    assert len(source.splitlines()) < 30 and "color" not in source


def test_a_small_automaton_is_states_and_edges():
    source = latex("draw @42")
    equal(re.findall(r"\\node\[state(, double)?.*\] \((\w+)\)", source), [("", "q0"), ("", "q1"), (", double", "q2")])
    assert re.search(r"\(q1\) edge\[loop \w+\] node {\$b, A \\to \\varepsilon\$} \(q1\);", source)
    assert len(source.splitlines()) < 30 and "controls" not in source and "box/.style" not in source


def test_a_grammar_is_plain_mathematics():
    equal(latex("draw -", "S -> A'_1 * id | ε\nA'_1 -> ( S )").splitlines()[1:],
          ["\\begin{align*}", "  S &\\to A'_1 \\ast \\mathrm{id} \\mid \\varepsilon \\\\", "  A'_1 &\\to (\\;S\\;)",
           "\\end{align*}\\par"])


def test_tables_and_derivations_need_no_tikz():
    for command in ("cyk @32 aacb", "cyk @32 aacb --layout pyramid", "derive @12 aabb --no-tree"):
        source = latex(command)
        assert "\\begin{tabular}" in source and "tikzpicture" not in source, command


def test_a_tree_for_forest_is_brackets():
    source = latex("tree @12 ab --tex forest")
    assert "{forest}" in source.splitlines()[0]
    assert "[{$S$}[{$a$}][{$S$}[{$\\varepsilon$}]][{$b$}]]" in re.sub(r"\s", "", source)


def test_hidden_text_is_not_written():
    assert "phantom" not in latex("cyk @32 aacb --blank") + latex("cyk @32 aacb --step 1")
    assert "{$b$}" not in latex("derive - ab --step 1", "S -> aB\nB -> b").split("\\begin{tikzpicture}")[1]


def test_every_kind_of_figure_fits_an_article_and_a_frame():
    figures = [latex(command) for command in FIGURES]
    for command, source in zip(FIGURES, figures):
        assert not re.search(r"(?<!\\)#|\\def\b|\\newcommand|\\usetikzlibrary", source), command
    assert "telescope" in typeset("article", figures)
    assert "telescope" in typeset("frames", figures, frame="[allowframebreaks]")


def test_every_example_is_drawn():
    names = [path.name[:2] for path in sorted(EXAMPLES.glob("*.ogden"))]
    assert "telescope" in typeset("examples", [latex(f"draw @{name}") for name in names])


def test_overlays_are_one_figure_with_a_slide_for_each_step():
    figures = [latex(command + " --steps --overlays") for command in OVERLAYS]
    equal(figures[0].count("\\begin{tikzpicture}"), 1)
    assert "\\only<2" in figures[0]
    slides = typeset("overlays", figures, frame="").split("\f")[:-1]
    equal(len(slides), sum(figure.count("\\onslide<") for figure in figures))
    equal([slide.count("Apply") for slide in slides[:2]], [1, 1])


def test_a_tall_table_loses_no_row():
    source = latex("draw - --table", "\n".join(f'S -> "row{n}"' for n in range(150)))
    for text in typeset("tall", [source]), typeset("tall-frames", [source], frame="[allowframebreaks]"):
        equal(re.findall(r"row(\d+)", text), [str(n) for n in range(150)])
        assert text.count("\f") > 2


def test_a_long_word_breaks_and_a_wide_table_shrinks():
    text = typeset("wide", [latex("cyk - a^90 --count --caption", "S -> SS | a"), latex("cyk - a^24", "S -> SS | a")])
    assert "a" * 90 in text.replace("\n", "").replace(" ", "")
    equal(text.count("S"), 1 + 24 * 25 // 2)


def test_each_engine_keeps_cyrillic_and_signs():
    figures = [latex("draw -", RUSSIAN), latex("derive - 'кот спит'", RUSSIAN), latex("draw - --table", AWKWARD),
               latex("draw @42"), latex("cyk @32 aacb")]
    for engine in "pdflatex", "xelatex", "lualatex":
        text = typeset(engine, figures, engine)
        for word in "Фраза", "Глагол", "спит":
            assert text.count(word) >= 3, (engine, word)
        assert "<b>" in text.replace(" ", "") and "U+5B57" in text and "#" in text, engine


def test_a_dark_document_has_dark_paper_and_light_ink():
    write("dark.tex", latex("draw @42 --theme dark --standalone"))
    if shutil.which("pdflatex") is None:
        raise Skip("no pdflatex")
    run("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "dark.tex")
    run("pdftoppm", "-gray", "-r", "200", "dark.pdf", "page")
    (page,) = Path().glob("page*.pgm")
    pixels = page.read_bytes().split(b"\n", 3)[3]
    assert pixels[len(pixels) // 50] == 0x1e and 0xd0 < max(pixels[:len(pixels) * 9 // 10])


main(globals())
