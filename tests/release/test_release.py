"""What a release answered, it still answers. Keys may be added, and messages reworded; other values stay."""
import json
import os
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from harness import BUILD, OGDEN, equal, main, run

RELEASE = Path(__file__).resolve().parent / "1.0.0"
SENTENCES = {"error", "unknown", "message", "advice"}
# What was left open may since have been proved.
PROVED = {("json.verdict", "'equal-up-to'", "'equal'"), ("json.unambiguous", "False", "True")}


def differences(old, new, place="json"):
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            if key not in new:
                yield f"{place}.{key} is gone"
            elif not (key in SENTENCES and isinstance(value, str) and isinstance(new[key], str)):
                yield from differences(value, new[key], f"{place}.{key}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new)):
            yield from differences(*pair, f"{place}[{index}]")
    elif (type(old) is not type(new) or old != new) and (place, repr(old), repr(new)) not in PROVED:
        yield f"{place} was {old!r} and is {new!r}"


def replay(case):
    done = subprocess.run([OGDEN, *case["arguments"], "--format", "json"], cwd=RELEASE / "examples",
                          capture_output=True, text=True, timeout=600)
    found = [*differences(case["status"], done.returncode, "the status"),
             *differences(case["json"], json.loads(done.stdout or "null"))]
    return [f"ogden {' '.join(case['arguments'])}: {difference}" for difference in found]


def test_a_changed_or_missing_value_is_noticed():
    equal(list(differences({"a": [1], "error": "x"}, {"a": [1], "error": "y", "b": 2})), [])
    for changed in ({"a": [True]}, {"a": [1, 2]}, {"a": ["1"]}, {}):
        equal(len(list(differences({"a": [1]}, changed))), 1)


def test_every_command_gives_the_same_json_and_status():
    cases = [json.loads(line) for line in (RELEASE / "answers.jsonl").read_text().splitlines()]
    assert len(cases) > 1000
    # This was refused, and is now answered.
    cases = [case for case in cases if not (case["status"] == 2 and case["arguments"][-2:] == ["--to", "grammar"])]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        found = [line for lines in pool.map(replay, cases) for line in lines]
    assert not found, f"{len(found)} differences:\n" + "\n".join(line[:300] for line in found[:30])


def test_a_program_written_against_the_released_header_works():
    lines = run(BUILD / "tests/release/program").stdout.splitlines()
    recorded = (RELEASE / "program.jsonl").read_text().splitlines()
    equal(list(differences([*map(json.loads, recorded)], [*map(json.loads, lines)])), [])


main(globals())
