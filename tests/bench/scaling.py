"""Runs every command on documents of two sizes, ten times apart, to find work that grows faster than its input."""
import random
import subprocess

from contestants import save
from harness import BUILD, OGDEN

SECONDS = 10


def many_terminals(n):
    return "S -> W S | W\nW -> " + " | ".join(f"'w{i}'" for i in range(n)) + "\n", "w1 w2 w3 w1 w2 w3"


def large_vocabulary(n):
    return many_terminals(n)[0], " ".join(f"w{i}" for i in range(n))


def many_rules(n):
    """A nonterminal uses two that come later, and one in ten uses itself."""
    lines = [f"N{i} -> 'a' N{min(2 * i + 1, n)} 'b' | 'b' N{min(2 * i + 2, n)} | 'c'\n" for i in range(n)]
    return "".join(lines + [f"N{i} -> 'd' N{i}\n" for i in range(0, n, 10)]) + f"N{n} -> 'c'\n", "ddabacbb"


def many_states(n):
    chance = random.Random(n)
    return "%start q0\n%final q0 q1\n" + "".join(
        f"q{i} -> q{(i + 1) % n} : a\nq{i} -> q{chance.randrange(n) * (i > 0)} : b\n" for i in range(n)), "bbbbba"


def long_word(n):
    return "S -> aSb | cS | ε\n", "ac" * n + "b" * n


def long_run(n):
    return "%turing\n%start p\n%final h\np -> p : a -> b, R\np -> h : _ -> _, S\n", "a" * n


WITH_WORD = ["parse F W", "run F W", "pump F W"]
WITH_TREES = ["tree F W", "forest F W"]
ON_LANGUAGES = ["check F", "draw F", "words F", "compare F F", "hierarchy F", "combine union F F", "combine star F",
                "combine intersect F R", "paths F G --count", "grade X F", "solve X F", *WITH_WORD]
ON_GRAMMARS = [*ON_LANGUAGES, *WITH_TREES, "derive F W", "ambiguity F", "build F W", "cyk F W", "sets F", "ll F",
               "lr F", "brackets F", "game F W", "practice sets F",
               *(f"convert F --to {form}" for form in "reduced cnf gnf no-left-recursion left-factored pda".split())]
FAMILIES = [
    ("terminals", many_terminals, 3000, ON_GRAMMARS),
    ("nonterminals", many_rules, 1000, ON_GRAMMARS),
    ("states", many_states, 1000, [*ON_LANGUAGES, "convert F --to min-dfa", "convert F --to grammar"]),
    ("letters", long_word, 10000, [*WITH_WORD, *WITH_TREES, "ll F W", "lr F W"]),
    ("different letters", large_vocabulary, 3000, ["parse F W", "tree F W", "pump F W", "parse F L"]),
    ("cells", long_run, 10000, ["run F W", "parse F W"]),
]


def measure(command, text, word):
    """Seconds, megabytes and the status."""
    letter = word.split()[0] if " " in word else word[0]
    files = {"F": [save(text)], "W": ["--word-file", save(word)], "X": [save("%task Write it.\n" + text)],
             "L": ["--words-from", save(word.replace(" ", "\n"))],
             "R": [save(f"%start p\n%final p\np -> p : '{letter}'\n")], "G": [save(f"0 {letter} 1\n1 {letter} 0\n")]}
    arguments = [argument for part in command.split() for argument in files.get(part, [part])]
    done = subprocess.run([BUILD / "tests/bench/measure", OGDEN, *arguments, "--time-limit", str(SECONDS)],
                          capture_output=True, text=True)
    seconds, kilobytes = done.stdout[-100:].split()[-2:]
    return float(seconds), int(kilobytes) / 1024, done.returncode


def measure_scaling():
    print("| Ten times the | n | Commands | Slowest at 10 n | Most memory | Most growth in time | Unknown |\n"
          "|---|--:|--:|---|---|---|---|")
    for name, make, size, commands in FAMILIES:
        small, large = ({command: measure(command, *make(n)) for command in commands} for n in (size, 10 * size))
        slowest, largest = (max(commands, key=lambda command: large[command][i]) for i in (0, 1))
        growth = {command: large[command][0] / small[command][0] for command in commands}
        steepest = max(commands, key=growth.get)
        unknown = ", ".join(describe(command) for command in commands if large[command][2] == 3)
        print(f"| {name} | {size:,} | {len(commands)} | {describe(slowest)}, {large[slowest][0]:.2f} s | "
              f"{describe(largest)}, {large[largest][1]:.0f} MB | {describe(steepest)}, {growth[steepest]:.0f}× | "
              f"{unknown} |", flush=True)
    print()


def describe(command):
    return "`" + " ".join(part for part in command.split() if len(part) > 1) + "`"
