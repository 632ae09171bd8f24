"""Exercises done as a student would, mistakes included, and a folder graded as a lecturer would."""
import json
import re
from pathlib import Path

from desktop import Desktop, wait_for
from harness import OGDEN, SOURCE, equal, main, run, write

EXERCISES = SOURCE / "data/exercises"


def await_outcome(desktop, part, **expected):
    """Runs the command for what the window shows, once that has this part."""
    command = re.sub(r"-o \S+\.svg", "--format json", desktop.await_command(part).removeprefix("ogden"))
    outcome = json.loads(run("sh", "-c", f'"$0" {command}', OGDEN, status=(0, 1)).stdout)
    equal({key: outcome[key] for key in expected}, expected)
    return outcome


def await_solved(desktop):
    path = desktop.home / ".local/state/ogden/progress.json"
    wait_for(lambda: path.exists() and any(e["solved"] for e in json.loads(path.read_text())["exercises"].values()),
             "a solved exercise")


def enter_grammar(desktop, *lines):
    desktop.keys("ctrl+a")
    for line in lines:
        desktop.type(line)
        desktop.keys("Return")
    desktop.keys("ctrl+Return")


def enter(desktop, *entries):
    for entry in entries:
        desktop.keys("ctrl+a", "BackSpace")
        desktop.type(entry)
        desktop.keys("Return")


def test_a_conversion_to_chomsky_normal_form_with_mistakes():
    with Desktop() as desktop:
        desktop.start(write("given.ogden", "S -> aSb | A\nA -> c\n"), "--view", "convert")
        desktop.keys("alt+y")
        desktop.await_command("ogden practice cnf ")
        enter_grammar(desktop, "S -> aX | A", "X -> bS", "A -> c")
        assert "lacks the word acb" in await_outcome(desktop, "X -> bS", right=0)["feedback"]
        enter_grammar(desktop, "S -> aX | A", "X -> Sb", "A -> c")
        await_outcome(desktop, "X -> Sb", right=1, finished=False)
        enter_grammar(desktop, "S -> aX | c", "X -> Sb")
        await_outcome(desktop, "aX | c", right=2, finished=False)
        enter_grammar(desktop, "S -> PX | c", "X -> Sb", "P -> a")
        assert "X → Sb" in await_outcome(desktop, "P -> a", right=2)["feedback"]
        enter_grammar(desktop, "S -> PX | c", "X -> SQ", "P -> a", "Q -> b")
        await_outcome(desktop, "Q -> b", finished=True)


def test_a_cyk_table_with_mistakes_is_kept_over_a_restart_and_solved():
    exercise = write("cyk.ogden", (EXERCISES / "30-cyk-short.ogden").read_text())
    with Desktop() as desktop:
        desktop.start(exercise)
        enter(desktop, "A", "B")
        assert "no rule B → a" in await_outcome(desktop, "2 B", question=2)["feedback"]
        desktop.keys("alt+h")
        assert "terminal" in await_outcome(desktop, "--hint 1")["hint"]
        enter(desktop, "A", "B", "B", "", "S")
        await_outcome(desktop, "6 S", right=6)
        desktop.keys("ctrl+1", "a", "BackSpace")
        await_outcome(desktop, "6 S", right=6)
        desktop.quit()
        desktop.start()
        await_outcome(desktop, "6 S", question=7)
        desktop.click(400, 140)
        enter(desktop, "", "", "T", "S, T")
        await_outcome(desktop, "10 S, T", question=10, finished=False)
        enter(desktop, "S")
        await_solved(desktop)


def test_an_exercise_opens_without_its_answer_and_is_never_overwritten():
    text = "%task Write a grammar for the nested words.\n%require grammar\nS -> aSb | c\n"
    with Desktop() as desktop:
        desktop.start(write("task.ogden", text))
        desktop.type("T -> c | aTb")
        desktop.await_texts("T -> c | aTb")
        await_solved(desktop)
    equal(Path("task.ogden").read_text(), text)


def test_a_folder_is_graded_and_a_row_shows_its_answer():
    Path("class").mkdir()
    write("class/one", "S -> aSb | c")
    write("class/two", "S -> aSb | aS | c")
    with Desktop() as desktop:
        desktop.start(write("task.ogden", "%task Write a grammar.\nS -> aSb | c\n"))
        desktop.click(289, 68)
        desktop.keys("g")
        desktop.await_title("Choose a Folder")
        desktop.keys("ctrl+l")
        desktop.choose_file("Choose a Folder", "class")
        equal([row["verdict"] for row in await_outcome(desktop, "ogden grade ")["results"]], ["correct", "wrong"])
        desktop.click(430, 287)
        desktop.await_command("--row 2")


main(globals(), at_once=2)
