"""Doing constructions, exercises and grading, against answers that are worked out here."""
import csv
import hashlib
import io
import itertools
import os
import random
import re
from html.parser import HTMLParser
from pathlib import Path

from harness import EXAMPLES, SOURCE, equal, main, ogden, ogden_json, run, write

TOPICS = "grammar cnf gnf cyk sets ll lr dfa min-dfa pda pumping".split()
SHIPPED = sorted((SOURCE / "data/exercises").glob("*.ogden"))
NESTED = "%task Write a grammar for $a^nb^n$.\n%require grammar\nS -> aSb | ε\n"


def practise(construction, text, entries, *more):
    lines = "".join(f"{number} {line}\n" for number, entry in entries for line in entry.split("\n"))
    return ogden_json("practice", construction, write("document", text), *more, "--entries", lines, status=(0, 1))


def in_turn(construction, text, entries, *more):
    return practise(construction, text, enumerate(entries, 1), *more)


def grade(exercise, answers, *more):
    paths = [write(f"answer-{i}", answer) for i, answer in enumerate(answers)]
    return ogden_json("grade", write("exercise", exercise), *paths, *more, status=(0, 1, 3))["results"]


def list_words(rules, longest):
    """Of each nonterminal, by adding words until nothing changes."""
    words = {head: set() for head, _ in rules}
    while True:
        size = sum(map(len, words.values()))
        for head, right in rules:
            made = {""}
            for symbol in right:
                ends = words.get(symbol, () if symbol[0].isupper() else [symbol])
                made = {start + end for start in made for end in ends if len(start + end) <= longest}
            words[head] |= made
        if size == sum(map(len, words.values())):
            return words


def spell(rules):
    return "".join(f"{head} -> {right or 'ε'}\n" for head, right in rules)


def scramble(chance, members):
    return chance.choice([", ", " ", ",", ""]).join(chance.sample(sorted(members), len(members)))


def test_a_cyk_table_is_accepted_in_any_order_and_not_with_one_symbol_changed():
    for seed in range(15):
        chance = random.Random(seed)
        rules = [(head, "".join(chance.choices("ABC", k=2))) for head in "SSABC"] + list(zip("ABC", "aba"))
        word = "".join(chance.choices("ab", k=4))
        words = list_words(rules, 4)
        cells = [{head for head in words if word[start:start + length] in words[head]}
                 for length in range(1, 5) for start in range(5 - length)]
        entries = chance.sample([(i + 1, scramble(chance, cell)) for i, cell in enumerate(cells)], len(cells))
        assert practise("cyk", spell(rules), entries, word)["finished"], seed
        number = chance.randrange(len(cells))
        wrong = practise("cyk", spell(rules), [*entries, (len(cells) + 1, ""), (number + 1, scramble(
            chance, cells[number] ^ {chance.choice("SABC")}))], word)
        equal((wrong["finished"], wrong["question"]), (False, number + 1))


def test_nullable_and_useful_symbols_agree_with_their_definitions():
    for seed in range(15):
        chance = random.Random(seed)
        rules = [(head, "".join(chance.choices("ABCab", k=chance.randrange(3)))) for head in "SSAABC"]
        words = list_words(rules, 7)
        useful = {"S"} if words["S"] else set()
        for _, (head, right) in itertools.product(range(4), rules):
            if head in useful and all(words.get(symbol, True) for symbol in right):
                useful |= set(right) & set(words)
        sets = [{head for head in words if "" in words[head]}, {head for head in words if words[head]}, useful]
        assert in_turn("symbols", spell(rules), [scramble(chance, found) for found in sets])["finished"], seed
        equal(in_turn("symbols", spell(rules), [scramble(chance, found ^ {"A"}) for found in sets])["right"], 0)


def test_each_construction_takes_the_spellings_of_the_books_and_gives_reasons():
    machine = "%start p\n%final r\np -> p : a\np -> q : ε\nq -> r : b\n"
    dfa = "%start p\n%final q r\np -> q : a\nq -> r : a\nr -> q : a\n"
    stack = "%start p\n%final f\n%stack Z\np -> p : a, ε -> A\np -> q : ε, ε -> ε\nq -> q : b, A -> ε\n" \
            "q -> f : ε, Z -> ε\n"
    for construction, text, more, entries, number, mistake, reason in [
        ("sets", "S -> A,b\nA -> a | ε", [], ["no", "y", "{ a, , }", "a, eps", "$", ","], 6, ", $", "directly after"),
        ("ll", "S -> aSb | ε", [], ["S -> a S b", "eps", "S->λ"], 1, "ε", "not in FOLLOW(S)"),
        ("lr", "S -> a", [], ["shift 2", "", "1", "", "accept", "", "", "r S->a"], 7, "r1", "not in FOLLOW"),
        ("derivation", "S -> AB\nA -> a | b\nB -> b", ["ab"], ["A B", "Ab", "A -> a"], 3, "bb", "does not derive ab"),
        ("subsets", machine, [], ["q p", "{p,q}", "r", "", "∅"], 3, "r, q", "lead to q"),
        ("table-filling", dfa, [], ["eps", "x", "="], 3, "aa", "both are final"),
        ("run", stack, ["ab"], ["p, b, AZ", "(q,b,A Z)", "[q, ε, Z]", "f,eps,eps"], 1, "q, ab, Z", "no run accepts"),
        ("pumping", "S -> aSb | ε", [], ["a^p b^p", "k = 0"], 1, "aab", "not in the language"),
        ("cnf", "S -> aSb | c", [], ["Q -> Xb | c\nX -> aQ", "Q -> XB | c\nX -> AQ\nA -> a\nB -> b"], 1,
         "S -> aX | c\nX -> bS", "lacks the word acb"),
    ]:
        assert in_turn(construction, text, entries, *more)["finished"], construction
        wrong = in_turn(construction, text, [*entries[:number - 1], mistake], *more)
        assert wrong["question"] == number and reason in wrong["feedback"], wrong


def test_hints_come_in_stages_and_the_last_is_the_answer():
    hints = [in_turn("cyk", "S -> AB\nA -> a\nB -> b", ["A", "B"], "ab", "--hint", level)["hint"] for level in "123"]
    assert "a · b" in hints[0] and "AB" not in hints[0] and "AB" in hints[1] and "S" not in hints[1], hints
    equal(hints[2], "The answer: S")


def read_language(text):
    if "{" in text:
        return None
    grammar = ogden_json("convert", write("mutant", text), "--to", "grammar", status=(0, 2))
    if "rules" not in grammar:
        return None
    rules = [(f"N{rule['left'][0]}", [f"N{s}" if s in grammar["nonterminals"] else s for s in rule["right"]])
             for rule in grammar["rules"]]
    return list_words(rules, 7).get(f"N{grammar['start']}", set())


def mutate(text, chance):
    lines = [line for line in text.splitlines() if not line.startswith("//")]
    place = chance.choice([i for i, line in enumerate(lines) if re.match(r"[^%]|%regex", line)])
    letters = list(re.finditer(r"[abc01](?![a-z]{2}|\d* *(?:->|:))", lines[place]))
    if letters and (chance.random() < 0.7 or len(lines) == 1):
        at = chance.choice(letters).start()
        lines[place] = lines[place][:at] + "bca10"["abc01".index(lines[place][at])] + lines[place][at + 1:]
    else:
        del lines[place]
    return "\n".join(lines) + "\n"


def check_exercise(exercise, solution, chance):
    mutants = [mutate(solution, chance) for _ in range(3)]
    entries = re.findall(r"^%entry .*\n", solution, re.M)
    own, *others = grade(exercise, [solution, *mutants, *(solution.replace(last, "") for last in entries[-1:])])
    equal(own["verdict"], "correct")
    language = read_language(solution) if "%turing" not in solution else None
    for mutant, result in zip(mutants, others):
        changed = read_language(mutant) if language is not None else None
        if changed is not None and changed != language:
            equal(result["verdict"], "wrong")
            word = "".join(result["word"])
            if len(word) == len(result["word"]) <= 7:
                equal((word in changed, word in language), (result["extra"], not result["extra"]))
    if entries:
        assert others[-1]["verdict"] in ("wrong", "unreadable"), exercise
    return sum(result["verdict"] == "wrong" for result in others[:3])


def test_each_shipped_exercise_accepts_its_solution_and_rejects_mutations():
    assert len(SHIPPED) >= 40
    n_rejected = sum(check_exercise(path.read_text(), ogden("solve", path, "--solution").stdout, random.Random(i))
                     for i, path in enumerate(SHIPPED))
    assert n_rejected > 2 * len(SHIPPED), n_rejected


def test_each_generated_exercise_accepts_its_solution_and_rejects_mutations():
    for topic in TOPICS:
        variants = ogden_json("exercise", topic, "--seed", 7, "--count", 3)["variants"]
        equal(variants[0]["exercise"], ogden("exercise", topic, "--seed", 7).stdout)
        assert sum(check_exercise(v["exercise"], v["solution"], random.Random(v["seed"])) for v in variants) > 0, topic


def test_variants_differ_and_every_stage_has_something_to_do():
    for topic in TOPICS:
        variants = ogden_json("exercise", topic, "--count", 30)["variants"]
        equal(len({variant["exercise"].split("\n", 1)[1] for variant in variants}), 30)
        for variant in variants[:5] if topic in ("cnf", "gnf") else []:
            stages = ogden("practice", topic, write("exercise", variant["exercise"]), "--solution").stdout
            assert "nothing to do" not in stages and stages.count("done") == {"cnf": 5, "gnf": 3}[topic], stages


def test_a_seed_gives_the_same_exercise_everywhere():
    text = "".join(ogden("exercise", topic, "--seed", 2026, env={**os.environ, "G_RANDOM_VERSION": "2.0"}).stdout
                   for topic in TOPICS)
    equal(hashlib.sha256(text.encode()).hexdigest()[:16], "436de1ad65640c9d")


def test_worksheets_have_a_page_each_and_then_their_key():
    for topic in TOPICS:
        ogden("exercise", topic, "--count", 2, "-o", "sheets.pdf")
        pages = run("pdftotext", "sheets.pdf", "-").stdout.split("\f")[:-1]
        equal([page.split()[0] for page in pages], ["Variant", "Variant", "Solution", "Solution"])
    ogden("exercise", "cyk", "--count", 2, "--blank", "-o", "sheets.pdf")
    assert "Solution" not in run("pdftotext", "sheets.pdf", "-").stdout
    ogden("exercise", "lr", "--count", 2, "--standalone", "-o", "sheets.tex")
    run("pdflatex", "-halt-on-error", "sheets.tex")
    assert re.search(r"Pages: +4", run("pdfinfo", "sheets.pdf").stdout)


def test_each_verdict_with_its_feedback():
    cases = [
        ("S -> aT | ε\nT -> Sb", "correct", "proved"),
        ("S -> aSb | ab", "wrong", "Only ε is missing."),
        ("S -> aSb | ε | T\nT -> ab | aTb\n%start R\nR -> S | ba", "wrong", "Only ba is extra."),
        ("S -> aSb | aS | ε", "wrong", "has the word a, which is not in the language. No word is missing."),
        ("S -> aSc | ε", "wrong", "no letter c"),
        ("S -> aSb | aA", "wrong", "derives no word"),
        ("{ a^n b^n | n >= 0 }", "wrong-form", "Grammar"),
        ("", "unreadable", "empty"),
        ("S -> 'a", "unreadable", "Line 1, column 6"),
        ("S -> a\n" * 200000, "unknown", "1 MiB"),
    ]
    for (_, verdict, feedback), result in zip(cases, grade(NESTED, [case[0] for case in cases])):
        assert result["verdict"] == verdict and feedback in result["feedback"], result
    machine = "%turing\n%start p\n%final h\np -> p : a -> a, R\np -> h : _ -> _, S\n"
    equal(grade("%task a*\n%regex a*", [machine])[0]["verdict"], "probably-correct")


def test_the_last_hint_is_a_repair():
    for exercise, answer, repair in [
        (NESTED, "S -> aSb | ab", "Add S → ε."),
        (NESTED, "S -> aSb | b | ε", "Remove S → b."),
        (NESTED, "S -> aT | ε\nT -> bS", "Replace T → bS by T → Sb."),
        ("%task Even\n%regex (aa)*", "%start p\n%final p q\np -> q : a\nq -> p : a", "q must not be final."),
    ]:
        hints = [ogden_json("solve", write("exercise", exercise), write("answer", answer), "--hint", level,
                            status=1)["hint"] for level in (1, 3)]
        assert repair not in hints[0] and hints[1].endswith(repair), hints


def test_a_task_is_free_text_in_any_format_and_its_answer_is_hidden():
    task = "%task Don't write S -> a // or \"b\": {1} costs $5\n"
    for text in ("S -> aSb | ε\n", "%require \"3.2\"\n%%\ns: 'a' s 'b' | ;\n", "{ a^n b^n | n >= 0 }\n"):
        done = ogden("solve", write("exercise", task + text))
        equal((done.stdout.strip(), done.stderr), (task[6:].strip(), ""))
        assert "Sb" not in ogden("solve", "exercise", "--blank").stdout
        equal(grade(task + text, ["S -> aSb | ε"])[0]["verdict"], "correct")
    latex = ogden("solve", write("exercise", "%task $\\{ a^{2n} \\mid n \\ge 0 \\}$\nS -> aaS | ε")).stdout
    equal(latex, "{ a^(2n) | n ≥ 0 }\n")
    assert "%require" in ogden("solve", write("exercise", "%task x\n%require cfn\nS -> a"), status=2).stderr


def test_a_folder_is_graded_in_order_and_a_bad_file_spoils_only_its_row():
    Path("class/late").mkdir(parents=True)
    write("class/.hidden", "")
    write("class/1-slow", "%turing\n%start p\n%final h\np -> p : a -> _, R\np -> p : b -> _, R\n"
          "p -> q : _ -> 1, R\nq -> r : _ -> 1, L\nr -> r : 1 -> 1, L\n"
          "r -> s : _ -> 1, R\ns -> s : 1 -> 1, R\ns -> r : _ -> 1, L\n")
    Path("class/2-photo").write_bytes(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR")
    os.mkfifo("class/3-pipe")
    ogden("convert", EXAMPLES / "12-anbn.ogden", "--to", "pda", "-o", "class/4.jff")
    write("class/5", "S -> aSb | aabb | ε | a")
    write("class/late/6", "A -> aAb | B\nB -> a | ε")
    results = ogden_json("grade", write("exercise", "%task x\n" + (EXAMPLES / "12-anbn.ogden").read_text()), "class",
                         "missing", "--time-limit", 3, status=1)["results"]
    equal([(result["file"], result["verdict"], result.get("group")) for result in results], [
        ("class/1-slow", "unknown", None), ("class/2-photo", "unreadable", None), ("class/3-pipe", "unreadable", None),
        ("class/4.jff", "correct", None), ("class/5", "wrong", 1), ("class/late/6", "wrong", 1),
        ("missing", "unreadable", None)])


def test_names_and_answers_stay_text_in_a_spreadsheet_and_a_browser():
    names = ["=1+1", "+x", "-x", "@x", 'a,"b"', "<b>&"]
    for name in names:
        write(name, "=cmd()" if name == "+x" else "S -> '<script>'")
    output = ogden("grade", write("exercise", NESTED), "--format", "csv", "--", *names, status=1).stdout
    header, *rows = csv.reader(io.StringIO(output))
    equal(header[:3], ["file", "verdict", "feedback"])
    equal([row[0] for row in rows], ["'=1+1", "'+x", "'-x", "'@x", 'a,"b"', "<b>&"])
    assert rows[1][-1] == "'=cmd()" and not any(cell[:1] in tuple("=+-@") for row in rows for cell in row)
    tags, texts, page = set(), [], HTMLParser()
    page.handle_starttag, page.handle_data = lambda tag, _: tags.add(tag), texts.append
    page.feed(ogden("grade", "exercise", "--format", "html", "--", *names, status=1).stdout)
    assert "table" in tags and not tags & {"b", "script"} and set(names) <= set(texts), tags


main(globals(), at_once=2)
