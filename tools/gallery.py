"""Makes the gallery of the manual: gallery.py OGDEN PAGE. With a third argument, all figures are in that theme."""
import shlex
import subprocess
import sys
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[1] / "data" / "examples"

SECTIONS = {
    "Trees and forests": [
        ("A derivation tree", "tree 11-precedence.ogden"),
        ("Two trees, and where they differ", "tree 10-expressions.ogden --index 1,2"),
        ("A tree with triangles", "tree 15-sentence.ogden --fold NP --baseline"),
        ("A forest", "forest 10-expressions.ogden x+x*x+x"),
        ("All its trees", "forest 10-expressions.ogden x+x*x+x --show trees"),
        ("The packed forest", "forest 10-expressions.ogden x+x*x+x --show graph"),
        ("A forest with cycles", "forest 13-brackets.ogden --show chart"),
        ("A derivation", "derive 12-anbn.ogden"),
        ("A derivation in a context-sensitive grammar", "derive 67-context-sensitive.ogden"),
    ],
    "Grammars and tables": [
        ("A grammar", "draw 32-cyk.ogden"),
        ("A step towards Chomsky normal form", "convert 31-chomsky.ogden --to cnf --step 4 --caption"),
        ("A CYK table", "cyk 32-cyk.ogden"),
        ("The same as a pyramid", "cyk 32-cyk.ogden --style hopcroft"),
        ("A worksheet", "cyk 32-cyk.ogden --blank"),
        ("The words of a language", "words 12-anbn.ogden --max-length 6"),
        ("A language in set notation", "draw 52-anbncn.ogden"),
        ("Chomsky's hierarchy", "hierarchy 12-anbn.ogden --show classes"),
    ],
    "Automata": [
        ("A finite automaton", "draw 45-minimal.ogden"),
        ("Its table", "draw 45-minimal.ogden --table"),
        ("A pushdown automaton", "draw 43-palindromes.ogden"),
        ("A move of a run", "run 42-pushdown.ogden --step 3"),
        ("The branches of a run", "run 43-palindromes.ogden --branches --show branches"),
        ("State elimination", "convert 40-finite.ogden --to regex --step 2"),
        ("A language over one letter", "convert 59-one-letter.ogden --to dfa"),
    ],
    "Pumping": [
        ("Ogden's lemma", "pump 50-pumping.ogden --marks 1-2,7-8 --show tree,pumped,legend"),
        ("The schematic", "pump 50-pumping.ogden --show schematic --times 2"),
        ("A Turchin pair", "pump 51-turchin.ogden --method turchin-first --show stacks"),
        ("The regular lemma", "pump 40-finite.ogden"),
        ("The cases of the game", "game 52-anbncn.ogden --p 2"),
    ],
    "Combining": [
        ("A bracket string", "brackets 63-query.ogden ab --show tree,brackets"),
        ("A path query", "paths 63-query.ogden 64-graph.ogden --pair 3"),
    ],
    "Themes": [
        ("In grey", "pump 50-pumping.ogden --show tree --theme grey"),
        ("For dark slides", "run 42-pushdown.ogden --step 3 --theme dark"),
    ],
}


def make_gallery(ogden: Path, page: Path, more: list[str]) -> None:
    folder = page.with_suffix("")
    folder.mkdir(exist_ok=True)
    for old in folder.glob("*.svg"):
        old.unlink()
    lines = ["# Gallery", "", "A [figure](figures.md) of every kind, with the command that draws it from the examples."]
    for section, figures in SECTIONS.items():
        lines += ["", f"## {section}"]
        for title, command in figures:
            name = "-".join(title.lower().replace("'", "").replace(",", "").split()) + ".svg"
            subprocess.run([ogden, *command.split(), *more, "-o", folder / name], cwd=EXAMPLES, check=True)
            lines += ["", f"{title}: `ogden {shlex.join(command.split())}`", "", f"![{title}]({folder.name}/{name})"]
    page.write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    make_gallery(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve(), [f"--theme={name}" for name in sys.argv[3:]])
