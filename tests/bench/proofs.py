"""The shares of pairs that are proved equal, and of grammars whose ambiguity is decided."""
import json
import random
import re
import statistics
import subprocess
import sys
import time

from contestants import save
from harness import OGDEN, SOURCE

N_RANDOM_GRAMMARS = 100


def ask(*arguments):
    start = time.perf_counter()
    output = subprocess.run([OGDEN, *arguments, "--format", "json"], capture_output=True, text=True).stdout
    return json.loads(output), time.perf_counter() - start


def report(work, results, is_decided):
    times = [seconds for _, seconds in results]
    print(f"| {work} | {sum(is_decided(answer) for answer, _ in results)} of {len(results)} | "
          f"{statistics.median(times) * 1000:.0f} ms | {max(times):.1f} s |", flush=True)


def random_grammar(seed):
    choose = random.Random(seed)
    heads = [f"N{number}" for number in range(choose.randint(3, 25))]
    symbols = heads + [f"t{number}" for number in range(len(heads))] * 2
    return "".join(f"{head} -> t0 {later} | " + " | ".join(" ".join(choose.choices(symbols, k=choose.randint(1, 4)))
                                                           for _ in range(2)) + "\n"
                   for head, later in zip(heads, [*heads[1:], "t1"]))


def measure_proofs(folder):
    """@folder, or None, may have folders "ambiguous" and "unambiguous" of real grammars."""
    print("| Work | Decided | Median | Longest |\n|---|--:|--:|--:|")
    for name in ("answers", "exercises"):
        text = (SOURCE / f"tests/theory/pairs/{name}.txt").read_text()
        results = [ask("compare", *map(save, pair))
                   for pair in re.findall(r"^: .*\n((?s:.*?))\n=\n((?s:.*?))(?=\n\n|\Z)", text, re.M)]
        if any(answer["verdict"] == "different" for answer, _ in results):
            sys.exit("An equal pair was refuted.")
        report(f"`compare`, the pairs of `{name}.txt`", results, lambda answer: answer["verdict"] == "equal")
    report("`ambiguity`, random grammars of 9 to 75 rules",
           [ask("ambiguity", save(random_grammar(seed))) for seed in range(N_RANDOM_GRAMMARS)],
           lambda answer: answer["word"] is not None or answer["unambiguous"])
    for name, key in (("ambiguous", "word"), ("unambiguous", "proof")):
        if folder and (folder / name).is_dir():
            report(f"`ambiguity`, public grammars that are {name}",
                   [ask("ambiguity", path) for path in sorted((folder / name).iterdir())],
                   lambda answer: answer.get(key) is not None)
    print()
