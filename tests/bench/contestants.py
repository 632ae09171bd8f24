"""How Ogden and each peer are run on an input, as whole processes, and how their answers are read."""
import json
import re
import subprocess
import sys
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable
from xml.etree import ElementTree

from harness import BUILD, OGDEN

PEERS = Path(__file__).resolve().parent / "peers"
DEBIAN_PYTHON = "/usr/bin/python3"
LONGEST_RUN = 600


def read_facts(output):
    return dict(fact.split("=") for fact in output.split())


@dataclass
class Contestant:
    name: str
    command: list
    read: Callable = read_facts  # from the output to the facts that it states
    times: list = field(default_factory=list)
    megabytes: float = 0
    answer: dict = field(default_factory=dict)
    statuses: tuple = (0, 1)
    quiet: bool = False  # its warnings are of no interest

    def run(self):
        done = subprocess.run([BUILD / "tests/bench/measure", *self.command], stdout=subprocess.PIPE, text=True,
                              stderr=subprocess.DEVNULL if self.quiet else None, timeout=LONGEST_RUN)
        if done.returncode not in self.statuses:
            sys.exit(f"{self.name} ended with status {done.returncode}.")
        output, _, costs = done.stdout.rstrip().rpartition("\n")
        seconds, kilobytes = costs.split()
        self.times.append(float(seconds))
        self.megabytes = max(self.megabytes, int(kilobytes) / 1024)
        self.answer = self.read(output.strip())


def save(text):
    path = Path(f"input-{len(list(Path().iterdir()))}")
    path.write_text(text)
    return path


def compile_c(source, *libraries):
    program = Path(f"{source}.out").resolve()
    subprocess.run(["cc", "-O3", "-march=native", "-x", "c", source, "-o", program, *libraries], check=True)
    return program


def ogden(command, grammar, *arguments):
    return [OGDEN, command, save(grammar.text), *arguments, "--time-limit", str(LONGEST_RUN)]


def ogden_parse(grammar, word, name="Ogden"):
    def read(output):
        trees = re.search(r"  accepted  ([\d,]+) trees?$", output)
        count = trees and trees[1].replace(",", "")
        return {"accepted": "1", "trees": count, "ambiguous": str(int(count != "1"))} if trees else {"accepted": "0"}
    return Contestant(name, ogden("parse", grammar, "--word-file", save(word)), read)


def bison(grammar, word):
    source = save(grammar.to_bison((PEERS / "bison.y.in").read_text()))
    subprocess.run(["bison", source, "-o", f"{source}.c"], check=True)
    return Contestant("Bison", [compile_c(f"{source}.c"), save(word)])


def ogden_lalr(text):
    def read(output):
        return {"states": str(int(re.search(r"has (\d+) states", output)[1]) + 1)}
    return Contestant("Ogden", [OGDEN, "lr", save(text)], read)


def bison_lalr(text):
    def read(_):
        return {"states": re.search(r"YYNSTATES +(\d+)", Path("table.c").read_text())[1]}
    return Contestant("Bison", ["bison", "-Wnone", save(text), "-o", "table.c"], read)


def ogden_beaver(machine):
    def read(output):
        return {"moves": json.loads(output)["moves"]}
    return Contestant("Ogden", [OGDEN, "run", save(machine), "--format", "json"], read)


def plain_loop(machine):
    return Contestant("a plain loop", [compile_c(save((PEERS / "beaver.c.in").read_text())), machine])


def marpa(grammar, word):
    return Contestant("Marpa", ["perl", PEERS / "marpa.pl", save(grammar.to_lines()), save(word)])


def earley(name, grammar, word):
    return Contestant(name, [DEBIAN_PYTHON, PEERS / "earley.py", name.lower(), save(grammar.to_lines()), save(word)])


def ogden_cyk(grammar, word):
    def read(output):
        return {"accepted": str(int("is in the language" in output)),
                "entries": re.search(r"table: ([\d,]+)", output)[1].replace(",", "")}
    return Contestant("Ogden", ogden("cyk", grammar, "--count", "--word-file", save(word)), read)


def textbook_cyk(grammar, word):
    return Contestant("triple loop", [BUILD / "tests/bench/textbook-cyk", save(grammar.to_lines()), save(word)])


def save_graph(edges):
    return save("".join(f"{start} {label} {end}\n" for start, label, end in edges))


def ogden_paths(grammar, edges):
    return Contestant("Ogden", ogden("paths", grammar, save_graph(edges), "--count"), lambda output: {"pairs": output})


def graphblas(edges, threads):
    program = compile_c(save((PEERS / "graphblas.c.in").read_text()), "-lgraphblas")
    return Contestant("GraphBLAS" + f", {threads} threads" * (threads > 1),
                      [program, str(max(edge[0] for edge in edges) + 1), save_graph(edges), str(threads)])


def ogden_grade(exercise, answers):
    def read(output):
        return dict(Counter(result["verdict"] for result in json.loads(output)["results"]))
    return Contestant("Ogden", [OGDEN, "grade", save(exercise), *map(save, answers), "--format", "json"], read)


def bare_starts(count):
    return Contestant(f"{count} times `ogden --version`",
                      ["sh", "-c", f'for i in $(seq {count}); do "$0" --version; done', OGDEN], lambda _: None)


def read_labels(path):
    texts = ElementTree.parse(path).iter("{http://www.w3.org/2000/svg}text")
    # Ogden sets a star as an operator.
    labels = sorted("".join(text.itertext()).replace("∗", "*") for text in texts)
    return {"nodes": str(len(labels)), "labels": "".join(labels)}


def ogden_tree(grammar, word):
    return Contestant("Ogden", ogden("tree", grammar, word, "-o", "ogden.svg"), lambda _: read_labels("ogden.svg"))


def dot(grammar, word):
    graph = subprocess.check_output(ogden("tree", grammar, word, "--format", "dot"), text=True)
    return Contestant("`dot`", ["dot", "-Tsvg", save(graph), "-o", "dot.svg"], lambda _: read_labels("dot.svg"))
