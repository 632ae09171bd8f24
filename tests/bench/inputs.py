"""The grammars, words and graphs of the benchmark. The same size always gives the same input."""
import random
import re
from pathlib import Path


class Grammar:
    """Rules as in Ogden, with spaces between the symbols and quotes round the terminals."""

    def __init__(self, text):
        self.text = text
        self.rules = []
        for line in re.sub(r"\n +\|", " |", text).splitlines():
            head, _, *symbols = line.split()
            for symbol in ["|", *symbols] if head != "//" else []:
                if symbol == "|":
                    self.rules.append((head, []))
                else:
                    self.rules[-1][1].append(symbol)
        self.heads = list(dict.fromkeys(head for head, _ in self.rules))
        self.terminals = sorted({symbol for _, right in self.rules for symbol in right} - set(self.heads))
        self.spaced = any(len(terminal) > 3 for terminal in self.terminals)

    def to_lines(self):
        return "".join(" ".join([head, *(symbol.strip("'") for symbol in right)]) + "\n" for head, right in self.rules)

    def to_bison(self, template):
        names = {s: f"n{i}" for i, s in enumerate(self.heads)} | {s: f"t{i}" for i, s in enumerate(self.terminals)}
        rules = [f"{names[head]}: {' '.join(map(names.get, right))} {{ $$ = node ({number}, {len(right)}); "
                 + "".join(f"$$->children[{i}] = ${i + 1}; " for i in range(len(right))) + "};"
                 for number, (head, right) in enumerate(self.rules)]
        parts = {"NAMES": ", ".join(self.terminals).replace("'", '"'), "SPACED": str(int(self.spaced)),
                 "TOKENS": " ".join(map(names.get, self.terminals)), "RULES": "\n".join(rules)}
        return re.sub("@([A-Z]+)@", lambda match: parts[match[1]], template)


EXPRESSIONS = Grammar("E -> E '+' T | T\nT -> T '*' F | F\nF -> '(' E ')' | 'x'\n")
RIGHT = Grammar("S -> 'a' S | 'a'\n")
LEFT = Grammar("S -> S 'a' | 'a'\n")
PAIRS = Grammar("S -> S S | 'a'\n")
UNEVEN = Grammar("S -> S S | 'a' | 'b' | 'a' 'b'\n")
NESTED = Grammar("S -> 'a' S 'b' | 'a' 'b'\n")
CHOMSKY = Grammar("S -> A B | B C\nA -> B A | 'a'\nB -> C C | 'b'\nC -> A B | 'a'\n")
C = Grammar((Path(__file__).parent / "c.ogden").read_text())


def expression(size):
    """Of @size symbols, or one more."""
    chance, out, depth = random.Random(size), [], 0
    while True:
        while chance.random() < 0.15 and len(out) + depth + 3 < size:
            out.append("(")
            depth += 1
        out.append("x")
        while depth > 0 and chance.random() < 0.2:
            out.append(")")
            depth -= 1
        if len(out) + depth >= size:
            return "".join(out) + ")" * depth
        out.append(chance.choice("+*"))


def program(size):
    """Random functions and declarations of C, of just over @size tokens. A chain of rules such as that from an
    expression to a name mostly takes its first alternative, and always does so in a long declaration."""
    chance, out = random.Random(size), []
    rights = {head: [right for other, right in C.rules if other == head] for head in C.heads}
    chain = set(C.heads[C.heads.index("expression"):C.heads.index("arguments")]) - {"assigner", "sign"}
    while len(out) < size:
        stack, limit = ["external"], min(size, len(out) + 300)
        while stack:
            symbol = stack.pop()
            if symbol not in rights:
                out.append(symbol.strip("'"))
            elif len(out) + len(stack) > limit or symbol in chain and chance.random() < 0.92:
                stack += reversed(rights[symbol][0])
            elif symbol in ("items", "block"):
                stack += reversed(rights[symbol][chance.random() < 0.85])
            else:
                stack += reversed(chance.choice(rights[symbol]))
    return " ".join(out)


def letters(size):
    return "".join(random.Random(size).choices("ab", k=size))


def cycles(size):
    """One of @size + 1 edges a and one of @size edges b, which share the vertex 0."""
    second = [0, *range(size + 1, 2 * size), 0]
    return [(v, "a", (v + 1) % (size + 1)) for v in range(size + 1)] + [(u, "b", v) for u, v in zip(second, second[1:])]


def tree(size):
    """Each vertex hangs from one in the first half of those before it, so a fifth of all pairs are on one level."""
    chance = random.Random(size)
    parents = {v: chance.randrange((v + 1) // 2) for v in range(1, size)}
    return [edge for v, parent in parents.items() for edge in ((v, "a", parent), (parent, "b", v))]


def query_language(n_statements):
    """For Bison, and shaped like the grammar of an SQL server: many statements share expressions with precedence, and
    hundreds of keywords may also be names."""
    chance = random.Random(n_statements)
    soft, hard = [f"K{i}" for i in range(400)], [f"R{i}" for i in range(90)]
    operators = [f"O{i}" for i in range(20)]
    lines = [f"%token ID NUMBER {' '.join(soft + hard)}", *(f"%left {operator}" for operator in operators), "%%",
             "script: statement | script ';' statement;", f"name: ID | keyword; keyword: {' | '.join(soft)};",
             "names: name | names ',' name; list: expr | list ',' expr;",
             "expr: name | NUMBER | '(' expr ')' | name '(' list ')'" + "".join(f" | expr {o} expr" for o in operators)]
    for i in range(n_statements):
        lines.append(f"statement: s{i};")
        for first in chance.sample(soft, 4):
            middle = (f"{chance.choice(hard)} {chance.choice(['', '', '', '', 'ID', 'name', 'names', 'expr'])}"
                      for _ in range(chance.randint(0, 2)))
            lines.append(f"s{i}: {soft[i % 400]} {hard[i // 400]} {first} {' '.join(middle)};")
    return "\n".join(lines) + "\n"


def homework(size):
    """An exercise, and right and wrong answers to it. No two have the same text."""
    exercise = "%task Write a grammar.\n%require grammar\n{ a^n b^(n+m) c^m | n, m >= 0 }\n"
    right = ["S -> XY\nX -> aXb | ε\nY -> bYc | ε", "S -> XY | X | Y | ε\nX -> aXb | ab\nY -> bYc | bc",
             "S -> aXbY | Y\nX -> aXb | ε\nY -> bYc | ε", "S -> XY\nX -> aZ | ε\nZ -> Xb\nY -> bYc | ε"]
    wrong = ["S -> XY\nX -> aXb | ab\nY -> bYc | bc", "S -> XY | X | Y\nX -> aXb | ab\nY -> bYc | bc",
             "S -> aSb | bSc | ε", "S -> XYZ\nX -> aX | ε\nY -> bY | ε\nZ -> cZ | ε", "S -> aSc | X\nX -> bX | ε",
             "S -> XY | SS\nX -> aXb | ε\nY -> bYc | ε"]
    chance = random.Random(size)

    def write(models, count):
        return [f"// {i}\n" + chance.choice(models).translate(str.maketrans("XYZ", "".join(chance.sample("ABCDT", 3))))
                for i in range(count)]
    return exercise, write(right, size // 2), write(wrong, size - size // 2)
