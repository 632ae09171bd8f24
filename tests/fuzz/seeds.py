"""seeds.py FOLDER writes the inputs that each fuzzer starts from."""
import re
import sys
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
EXAMPLES = [path.read_text() for path in sorted((SOURCE / "data/examples").glob("*.ogden"))]
STATES = '<state id="0" name="p"><x>1</x><y>2</y><initial/></state><state id="1"><final/><label>l</label></state>'
SOURCE_OF_FIGURE = '{"version":1,"view":"tree","documents":["S->a"],"words":["a"],"options":{"index":"1"},"step":2}'


def jflap(kind, body):
    return f"<structure><type>{kind}</type>{body}</structure>"


def move(more):
    return f"<transition><from>0</from><to>1</to>{more}</transition>"


SEEDS = {
    "grammar": [*EXAMPLES, *("a" * length + "\n%e" for length in range(40)),
                *re.findall(r"^=== .*\n((?s:.*?))\n---", (SOURCE / "tests/notation/grammars.txt").read_text(), re.M),
                'l ::= "[" (i ("," i)*)? "]"\ni ::= <x y> | "x"+', "$S \\to aS \\mid \\varepsilon$ \\\\",
                "%left + -\nE -> E+E | -E %prec + | 1 | 3 ... 11\nStart: E", "**NP -> (Det) N { , N }**"],
    "expression": ["a(b+cc)*", "(a|b)+c?∪ε∅", "[a-c]^2 'x y'", "[S [A^ a b] [B] \"c\"]"],
    "automaton": [*EXAMPLES, "(a, S) -> (aS, _)\n{ a^n }", "%stack S\n%end #\n(a, S) -> (aSb, _)\n(-|, _|_) -> accept",
                  "%final q\n%position p 1 2\nδ(p, a) = {q, r}\np -> q : 0-9, ε"],
    "set": [*EXAMPLES, "{ w w^R | w in {a,b}*, #a(w) mod 2 = 0 or not |w| >= 3 }",
            "\\{ a^{n^2} \\mid n \\geq 1 \\}"],
    "graph": ["0 a 1\n1 b 0\n", 'from,to,label\n"x y",2,a\n',
              'digraph g { a -> b -> c [label="x"]; /* c */ edge [label=y] }'],
    "jflap": [jflap("fa", f"<automaton>{STATES}{move('<read>a,b</read>')}<note><text>n</text></note></automaton>"),
              jflap("pda", STATES + move("<read>[0-9]</read><pop>z</pop><push>AZ</push>")),
              jflap("grammar", "<production><left>S</left><right>aSb</right></production>"),
              jflap("re", "<expression>(a+!)*</expression>"),
              '<structure type="grammar"><structure type="start_var"><value>S</value></structure>'
              '<structure type="production_set"><production><lhs>S</lhs><rhs>a S</rhs></production>'
              '</structure></structure>',
              '<structure type="editor_panel"><structure type="transition_graph"><structure type="fsa">'
              '<structure type="state_set"><state><name>p</name><id>0</id></state></structure>'
              '<structure type="transition_set"><fsa_trans><from><name>p</name><id>0</id></from><to><id>0</id></to>'
              '<input>a</input></fsa_trans></structure></structure></structure></structure>'],
    "word": ["id + id*id\nid\n+\n*", "(ab)^10 a³\na\nb\nab", "1,4-6", "ε\nε"],
    "carrier": [SOURCE_OF_FIGURE, "- x\n  ```ogden tree a\n  S -> a\n  ```\n~~~~\n", "\ufeffS → a\r\n",
                f'<svg><metadata><source xmlns="urn:ogden:figure:1">{SOURCE_OF_FIGURE}</source></metadata></svg>'],
}
for folder in sorted((SOURCE / "tests/formats/samples").iterdir()):
    SEEDS.setdefault(folder.name, []).extend(path.read_text() for path in sorted(folder.iterdir()))

for target, texts in SEEDS.items():
    Path(sys.argv[1], target).mkdir(parents=True, exist_ok=True)
    for number, text in enumerate(texts):
        Path(sys.argv[1], target, str(number)).write_text(text)
