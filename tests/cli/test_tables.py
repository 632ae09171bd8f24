"""`sets`, `ll` and `lr` from the command line, and the LR tables beside Bison's."""
import random
import re
from pathlib import Path

from harness import equal, main, ogden, ogden_json, run, write

EXPRESSIONS = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n"


def random_bison(seed):
    """Every nonterminal is useful. Odd seeds declare precedence."""
    choose = random.Random(seed)
    heads, terminals = "swxy"[:choose.randint(2, 4)], ["'a'", "'b'", "'c'"]
    lines = [f"{choose.choice(['%left', '%right', '%nonassoc', '%precedence'])} {terminal}"
             for terminal in choose.sample(terminals, 2 * (seed % 2))] + ["%%"]
    for head, later in zip(heads, [*heads[1:], "'a'"]):
        sides = {f"{choose.choice(terminals)} {later}"}
        sides |= {" ".join(choose.choices([*heads, *terminals], k=choose.randint(0, 3))) for _ in range(3)}
        marked = [(side or "%empty") + (f" %prec {choose.choice(terminals)}" if choose.random() < 0.15 else "")
                  for side in sorted(sides)]
        lines.append(f"{head}: {' | '.join(marked)} ;")
    return "\n".join(lines) + "\n"


def test_states_and_conflicts_agree_with_bison():
    for seed in range(48):
        name = write("g.y", random_bison(seed))
        method, kind = ("lr1", "canonical-lr") if seed % 4 == 0 else ("lalr", "lalr")
        run("bison", "--report=solved", f"-Dlr.type={kind}", "-Dlr.keep-unreachable-state", "-o", "g.c", name)
        report = Path("g.output").read_text()
        ours = ogden_json("lr", name, "--method", method, status=(0, 1))
        reductions = [sum(action["action"] == "reduce" for action in conflict["actions"])
                      for conflict in ours["conflicts"]]
        equal((seed, ours["states"] + 1, sum(conflict["kind"] == "shift/reduce" for conflict in ours["conflicts"]),
               sum(count - 1 for count in reductions), sorted(each["action"] for each in ours["resolved"])),
              (seed, len(re.findall(r"^State \d+$", report, re.M)),
               sum(map(int, re.findall(r"(\d+) shift/reduce", report))),
               sum(map(int, re.findall(r"(\d+) reduce/reduce", report))),
               sorted(re.findall(r"resolved as (?:an )?(\w+)", report))))


def test_sets_leave_out_useless_symbols_and_tell_the_end_from_a_dollar():
    name = write("g", "S -> A B '$' | U\nA -> a | ε\nB -> A A\nU -> U u")
    found = ogden_json("sets", name)
    equal(found["nullable"], ["A", "B"])
    equal({head: set(members) for head, members in found["first"].items()},
          {"S": {"a", "$"}, "A": {"a"}, "B": {"a"}, "U": set()})
    equal((found["follow"]["S"], found["follow"]["B"]), ([None], ["$"]))
    done = ogden("sets", name, "--style", "dragon", "--why", "follow A $")
    assert "Useless symbols" in done.stderr and "⊣" in done.stdout and "$ ∈ FOLLOW(A)" in done.stdout
    assert "names no member" in ogden("sets", name, "--why", "first S u", status=2).stderr


def test_the_added_start_symbol_takes_a_free_name():
    assert "S'' → •" in ogden("lr", write("g", "S -> S'a\nS' -> b")).stdout


def test_the_table_is_that_of_the_dragon_book():
    table = ogden_json("lr", write("g", EXPRESSIONS), "--method", "slr")["table"]
    equal(table[0], {"shift": {"(": 4, "id": 5}, "reduce": [], "goto": {"E": 1, "T": 2, "F": 3}, "accept": False})
    equal((table[9]["shift"], table[9]["reduce"]), ({"*": 7}, [{"rule": 0, "on": ["+", ")", None]}]))
    equal([group for group in ogden_json("lr", write("g", "S -> CC\nC -> cC | d"))["merged"] if len(group) > 1],
          [[3, 6], [4, 7], [8, 9]])


def test_ll1_is_reached_or_what_remains_is_named():
    assert ogden_json("ll", write("g", EXPRESSIONS), status=1)["conflicts"]
    ogden("convert", "g", "--to", "ll1", "-o", "ll1.ogden")
    equal(ogden_json("ll", "ll1.ogden")["conflicts"], [])
    assert "E' -> + T E' | ε" in Path("ll1.ogden").read_text()
    equal(ogden_json("ll", "ll1.ogden", "id+id")["run"]["end"], "accept")
    assert "1 conflict remains" in ogden("convert", write("g", "S -> iS | iSeS | s"), "--to", "ll1", status=1).stderr


def test_either_action_of_a_conflict_can_be_taken():
    name = write("g", "E -> E+E | x")
    trees = [ogden_json("lr", name, "x+x+x", "--choose", choice)["tree"] for choice in "12"]
    assert trees[0] != trees[1]
    found = ogden_json("ll", name, "x+x")
    equal((found["accepted"], found["run"]["end"]), (True, "loop"))


def test_precedence_never_changes_the_language():
    found = ogden_json("lr", write("g", "%nonassoc <\nE -> E < E | x"), "x<x<x")
    equal((found["accepted"], found["run"]["end"], found["conflicts"]), (True, "error", []))


def test_canonical_lr1_past_its_budget_is_unknown():
    rules = [f"S -> A{i}\nA{i} -> b{i} | " + " | ".join(f"a{k} A{i}" for k in range(24) if k != i) for i in range(24)]
    name = write("g", "%notation words\n" + "\n".join(rules))
    assert "unknown" in ogden("lr", name, "--method", "lr1", "--time-limit", "1", status=3).stderr


main(globals())
