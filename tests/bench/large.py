"""Path queries on graphs of programs, and conversions of grammars of a natural language: generated ones of the same
shape and size as the public files, and those files if a folder has them."""
import json
import os
import random
import re
import subprocess

from contestants import PEERS, Contestant, compile_c, save
from harness import OGDEN
from racing import Target, compare, costs, race, seconds
from scaling import many_terminals

VALUE_FLOW = "A -> A A | a | ε | call_i A ret_i\n"
ALIAS = "V -> B V A | M | ε | fbar_i V f_i\nM -> dbar V d\nA -> a M | a | ε\nB -> M abar | abar | ε\n"
# The same languages with at most two symbols on a right side, in the fastest of the forms that were tried.
FOR_THE_PEER = {
    VALUE_FLOW: "A\nA A a\nA A H\nH call_i R_i\nR_i A ret_i\n",
    ALIAS: "V\nV M\nV B V\nV V A\nV fbar_i R_i\nR_i V f_i\nM dbar D\nD V d\nA a M\nA a\nB M abar\nB abar\n",
}


def value_flow(n_functions, size=50):
    """In a function values flow forwards. It calls a later one, and may read what a function before it wrote."""
    chance, edges = random.Random(n_functions), []
    for function in range(n_functions):
        first = function * size
        edges += [(first + chance.randrange(max(0, v - 8), v), first + v, "a") for v in range(1, size)]
        edges += [(first + chance.randrange(size), chance.randrange(n_functions * size), "a") for _ in range(4)]
        callee = chance.randrange(function, n_functions) * size
        edges += [(first + chance.randrange(size), callee + v, "call_i", function) for v in range(6)]
        edges += [(callee + size - 1 - v, first + chance.randrange(size), "ret_i", function) for v in range(3)]
    return edges


def alias(n_vertices):
    """Assignments, dereferences and 48 fields, each with its reverse edge. They join vertices that are near, but one
    vertex in 16 is assigned from one of a few that are used everywhere."""
    chance, edges = random.Random(n_vertices), []
    for v in range(1, n_vertices):
        u = chance.randrange(max(0, v - 20), v) if chance.random() < 0.9 else chance.randrange(v)
        kind, = chance.choices(["a", "d", "f"], [56, 12, 32])
        if v > 20 and chance.random() < 1 / 16:
            u, kind = chance.randrange(20), "a"
            edges += [(0, u, "a"), (u, 0, "abar")] * (v < 1000)
        suffix, index = ("_i", [min(chance.randrange(48), chance.randrange(48))]) if kind == "f" else ("", [])
        edges += [(u, v, kind + suffix, *index), (v, u, kind + "bar" + suffix, *index)]
    return edges


def phrases(n_rules, n_heads, n_terminals, n_recursive):
    """A phrase is made of words and of later phrases, but the first @n_recursive may start with each other."""
    chance = random.Random(n_rules)

    def pick(head, place):
        if head < n_recursive and place == 0 and chance.random() < 0.3:
            return f"P{chance.randrange(n_recursive)}"
        if head == n_heads - 1 or chance.random() < 0.3:
            return f"'w{chance.randrange(n_terminals)}'"
        return f"P{chance.randrange(n_heads) if place > 0 and n_recursive else chance.randrange(head + 1, n_heads)}"
    heads = [*range(n_heads), *(chance.randrange(n_recursive if n_recursive and i % 4 == 0 else n_heads)
                                for i in range(n_rules - 2 * n_heads))]
    lines = [f"P{head} -> " + " ".join(pick(head, i) for i in range(chance.choice([2, 2, 3, 3, 4]))) for head in heads]
    lines += [f"P{head} -> " + (f"P{2 * head + 1}" if head % 3 == 0 and 2 * head + 1 < n_heads else
                                f"'w{chance.randrange(n_terminals)}'") for head in range(n_heads)]
    return "\n".join(lines) + "\n"


def read_graph(path):
    return [(int(u), int(v), label, *map(int, index))
            for u, v, label, *index in map(str.split, path.read_text().splitlines())]


def compare_paths(work, query, edges, speed):
    numbers = {vertex: i for i, vertex in enumerate(sorted({vertex for edge in edges for vertex in edge[:2]}))}
    graph = save("".join("\t".join(map(str, (numbers[u], numbers[v], *rest))) + "\n" for u, v, *rest in edges))
    indices = sorted({edge[3] for edge in edges if len(edge) > 3})
    rule = re.search(r"\| \S+_i \S+ \S+_i", query)[0]
    spelled_out = query.replace(rule, " ".join(rule.replace("_i", f"_{i}") for i in indices))
    ours, written = (
        Contestant(name, [OGDEN, "paths", save(text), graph, "--count"], lambda output: {"pairs": output}, quiet=True)
        for name, text in (("Ogden", query), ("Ogden, a rule for each i", spelled_out)))
    peer = Contestant("GraphBLAS, blocks", [compile_c(save((PEERS / "blocks.c.in").read_text()), "-lgraphblas"),
                                            save(FOR_THE_PEER[query]), graph,
                                            *map(str, (len(numbers), indices[-1] + 1, os.cpu_count()))])
    ours.run()
    compare(f"`paths --count`, {work}, {int(ours.answer['pairs']):,} pairs", ours, {}, (peer, Target(1 / speed, 1)),
            (written, None))


def row_graphs(real):
    compare_paths("value flow, generated", VALUE_FLOW, value_flow(1000), 3)
    compare_paths("aliases, generated", ALIAS, alias(12000), 5)
    for name, query, speed in [("vf-origin/xz", VALUE_FLOW, 3), ("vf-origin/leela", VALUE_FLOW, 3),
                               ("aa-origin/xz", ALIAS, 5)]:
        if real and (real / f"{name}.dig").exists():
            compare_paths(f"`{name}`", query, read_graph(real / f"{name}.dig"), speed)


def command(name, *arguments, statuses=(0, 1)):
    return Contestant(f"Ogden, `{name}`", [OGDEN, name, *arguments], lambda _: None, statuses=statuses, quiet=True)


def list_grammars(real, name, *shape):
    found = [(f"`{name}`", real / name)] if real and (real / name).exists() else []
    return [(f"{shape[0]:,} generated rules", save(phrases(*shape))), *found]


def measure_size(*arguments):
    done = subprocess.run([OGDEN, *arguments, "--format", "json"], capture_output=True, check=True)
    return sum(1 + len(rule["right"]) for rule in json.loads(done.stdout)["rules"])


def row_grammars(real):
    for name, path in list_grammars(real, "commandtalk.cfg", 29000, 4700, 1800, 0):
        compare(f"`convert --to cnf`, {name}", command("convert", path, "--to", "cnf"), None,
                (command("check", path), Target(8)))
    for name, path in list_grammars(real, "atis.cfg", 5500, 550, 900, 9):
        method = ["--to", "no-left-recursion", "--method", "left-corner"]
        corners, greibach = command("convert", path, *method), command("convert", path, "--to", "gnf", statuses=(3,))
        race([corners, greibach], None)
        growth = measure_size("convert", path, *method) / measure_size("check", path)
        print(f"| `convert --method left-corner`, {name} | {costs(corners)} | | | | | "
              f"{growth:.2f}× the symbols, ≤ 3×: {'met' if growth <= 3 else '**missed**'} |")
        print(f"| `convert --to gnf`, {name} | {costs(greibach)} | | | | | "
              f"refused within 1 s: {'met' if seconds(greibach) <= 1 else '**missed**'} |", flush=True)


def row_terminals():
    text, word = many_terminals(30000)
    path = save(text)
    for name, *arguments in (["words", "--max-length", "1"], ["run", word], ["hierarchy"]):
        compare(f"`{name}`, 30,000 terminals", command(name, path, *arguments), None,
                (command("parse", path, word), Target(10)))
