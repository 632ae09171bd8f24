"""Records what a release answers, for test_release.py: record.py OGDEN FOLDER

FOLDER/examples holds the documents. A command that takes long is left out, since a limit on time may cut it anywhere.
"""
import json
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

SECONDS = 0.4
LONGEST_OUTPUT = 12000

GRAMMAR_FORMS = ["reduced", "epsilon-free", "acyclic", "unit-free", "weak-cnf", "no-left-recursion", "new-start",
                 "short-rules", "wrapped", "cnf", "gnf"]
METHODS = {
    "cnf": ["split-first", "epsilon-first", "sipser"],
    "gnf": ["blum-koch", "ordering"],
    "pda": ["one-state", "three-state"],
    "nfa": ["with-epsilon", "without-epsilon"],
    "dfa": ["partial", "complete"],
    "min-dfa": ["partial", "complete"],
    "regex": ["elimination"],
    "grammar": ["right-linear", "left-linear", "triples"],
}

# F is the example and W its word.
FOR_EVERY_EXAMPLE = [
    "check F", "draw F", "draw F --table", "draw F --clashes", "hierarchy F", "ambiguity F --max-length 6",
    "words F --max-length 4", "words F --max-length 7 --count", "parse F W", "parse F W WW ''", "tree F W", "tree F WW",
    "tree F W --index 2", "tree F W --index 1,2", "forest F W", "derive F W", "derive F W --rightmost", "build F W",
    "build F W --hint", "cyk F W", "cyk F W --count", "cyk F W --layout pyramid", "run F W", "run F WW",
    "run F W --method three-state", "run F W --branches", "pump F W", "pump F W --times 0", "pump F W --cnf",
    "pump F W --all", "pump F W --marks 1-2", "pump F W --show tree", "game F W --p 2", "brackets F", "brackets F W",
    "brackets F --part grammar", "brackets F --part automaton", "paths F 64-graph.ogden",
    "paths F 64-graph.ogden --count", "paths F 64-graph.ogden --from 1 --witness",
    "paths F 64-graph.ogden --reverse-edges", "compare F F --max-length 6", "compare F 12-anbn.ogden --max-length 6",
    "compare F 62-even.ogden --max-length 6", "compare F F --max-length 6 --form cnf", "combine star F",
    "combine reverse F", "combine complement F", "combine map F --with a=01,b=",
    "combine substitute F --with a=41-regex.ogden", "combine union F 62-even.ogden", "combine concat F 12-anbn.ogden",
    "combine intersect F 62-even.ogden", "combine intersect F 62-even.ogden --method worklist",
    *(f"pump F W --method {method}" for method in ["ogden", "strong", "turchin-first", "turchin-last"]),
    *(f"game F W --p 2 --variant {variant}" for variant in ["plain", "ogden", "strong", "regular"]),
    *(f"convert F --to {form}" for form in sorted({*GRAMMAR_FORMS, *METHODS})),
    *(f"convert F --to {form} --method {method}" for form, methods in METHODS.items() for method in methods),
    *(f"convert F --to pda --accept {way}" for way in ["final-state", "empty-stack", "command"]),
]

OTHERS = [
    "tree --from [S[A-a]b]", "tree 18-tree.ogden", "check missing.ogden", "tree 10-expressions.ogden x --index 0",
    "build 10-expressions.ogden x+x --moves 1,4", "cyk 32-cyk.ogden aacbcb --entry 1,4,S",
    "convert 31-chomsky.ogden --to cnf --stages epsilon,wrap,cycles,units,split",
    "convert 33-greibach.ogden --to gnf --method ordering --order D,S", "run 43-palindromes.ogden abba --branch 1,3",
    "compare 31-chomsky.ogden 34-chomsky-answer.ogden --form cnf", "compare 55-linear.ogden 65-hidden-brackets.ogden",
    "combine intersect 60-anbncm.ogden 61-ambncn.ogden --max-length 9", "paths 63-query.ogden 64-graph.ogden --pair 3",
    "combine intersect 63-query.ogden 62-even.ogden aabb", "pump 50-pumping.ogden aabbccdd --marks 1-2,7-8 --times 3",
    "game 54-ogden.ogden ab^2pc^2pd^2p --p 3 --marks 5p+2..6p+1",
    "game 53-copies.ogden a^pb^pa^pb^p --p 3 --side abelard --split 2,3,3,4",
    "game 52-anbncn.ogden a^pb^pc^p --p 2 --side eloise --times 2", "game 52-anbncn.ogden a^pb^pc^p --p 2 --all",
]

FIGURES = {
    "tree": "tree 10-expressions.ogden x+x*x --index 2",
    "step": "convert 31-chomsky.ogden --to cnf --method sipser --step 3",
    "two-documents": "combine intersect 63-query.ogden 62-even.ogden --method worklist",
    "outlines": "pump 50-pumping.ogden aabbccdd --marks 1-2,7-8 --show tree --outline-text",
    "forest": "forest 13-brackets.ogden (())",
}


def commands_for(example):
    found = re.search(r"^%word (.*)", example.read_text(), re.MULTILINE)
    word = found[1] if found else "ab"
    meanings = {"F": example.name, "W": word, "WW": f"{word} {word}", "''": ""}
    return [[meanings.get(part, part) for part in command.split()] for command in FOR_EVERY_EXAMPLE]


def answer(ogden, folder, arguments):
    try:
        done = subprocess.run([ogden, *arguments, "--format", "json"], cwd=folder, capture_output=True, text=True,
                              timeout=SECONDS)
    except subprocess.TimeoutExpired:
        return None
    if len(done.stdout) > LONGEST_OUTPUT:
        return None
    return {"arguments": arguments, "status": done.returncode, "json": json.loads(done.stdout or "null")}


def main(ogden, folder):
    examples = folder / "examples"
    commands = [command for example in sorted(examples.glob("*.ogden")) for command in commands_for(example)]
    commands += [command.split() for command in OTHERS]
    with ThreadPoolExecutor(2) as pool:
        cases = [case for case in pool.map(lambda arguments: answer(ogden, examples, arguments), commands) if case]
    # A command that does not apply to a kind of document may come to apply. One such refusal of each is enough.
    refusals = set()
    with open(folder / "answers.jsonl", "w") as answers:
        for case in cases:
            refusal = (case["json"] or {}).get("error")
            if refusal is None or refusal not in refusals:
                print(json.dumps(case, ensure_ascii=False, separators=(",", ":")), file=answers)
            refusals.add(refusal)
    for name, command in FIGURES.items():
        subprocess.run([ogden, *command.split(), "-o", folder / "figures" / f"{name}.svg"], cwd=examples, check=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve())
