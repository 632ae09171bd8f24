"""Draws automata and makes moves in the real window, with keys and clicks."""
import re

from desktop import Desktop, wait_for
from harness import EXAMPLES, OGDEN, equal, main, ogden, run, write

SCREEN = (1366, 768)
# How often Shift+Tab leads from the diagram of a pushdown automaton to these.
STACK, ACCEPTANCE, DELETE_TOOL, TRANSITION_TOOL, STATE_TOOL = 1, 2, 5, 6, 7
# Free places on an empty diagram, and the radius of a state there.
FIRST, SECOND, RADIUS = (700, 450), (1000, 450), 27
# The letters of aaabbbccc in the game, before it is split.
THIRD_LETTER, LETTER_WIDTH = (485, 172), 34


def beside(point, x=0, y=0):
    return (point[0] + x, point[1] + y)


def positions(text):
    return {name: (float(x), float(y)) for name, x, y in re.findall(r"%position (\S+) (\S+) (\S+)", text)}


def await_text(desktop, condition):
    return wait_for(lambda: condition(text := desktop.await_command("%")) and text, "the edit")


def go_to(desktop, control):
    desktop.keys("ctrl+3", *["shift+Tab"] * control)


def choose_tool(desktop, tool):
    go_to(desktop, tool)
    desktop.keys("space")


def draw_two_states(desktop):
    desktop.start(write("drawn.ogden", "%final\n"))
    desktop.click(*FIRST, times=2)
    desktop.click(*beside(SECOND, y=4), times=2)
    desktop.drag(beside(FIRST, RADIUS), SECOND)
    desktop.keys("a", "Return")
    return desktop.await_command("q0 -> q1 : a\n")


def make_final(desktop, place):
    # On a loaded machine a key can arrive before the menu has the keyboard.
    def attempt():
        desktop.click(*place, button=3)
        desktop.keys("f", "Escape")
        return "%final q" in desktop.await_command("%final")
    wait_for(attempt, "a final state")


def accepts(desktop, word):
    command = desktop.await_command("ogden draw").replace("ogden draw -", f"{OGDEN} run - {word}", 1)
    return '"accepted":true' in run("bash", "-c", command.replace("-o draw.svg", "--format json"), status=(0, 1)).stdout


def test_an_automaton_is_drawn_with_the_mouse_and_undone():
    with Desktop(*SCREEN) as desktop:
        before = positions(draw_two_states(desktop))
        equal(before["q0"][1], before["q1"][1])
        make_final(desktop, SECOND)
        desktop.drag(SECOND, beside(SECOND, y=100))
        assert positions(desktop.await_command("%final q1"))["q1"][1] > before["q1"][1] + 30
        assert accepts(desktop, "a")
        desktop.keys(*["ctrl+z"] * 5)
        desktop.await_texts("%final\n")


def test_a_selection_moves_and_goes_as_one():
    with Desktop(*SCREEN) as desktop:
        drawn = draw_two_states(desktop)
        before = positions(drawn)
        desktop.drag(beside(FIRST, -90, -90), beside(SECOND, 90, 90))
        desktop.drag(FIRST, beside(FIRST, y=80))
        after = positions(await_text(desktop, lambda text: text != drawn))
        assert after["q0"][1] == after["q1"][1] > before["q0"][1]
        desktop.keys("ctrl+z")
        await_text(desktop, lambda text: text == drawn)
        desktop.do("keydown", "ctrl")
        desktop.click(*FIRST)
        desktop.do("keyup", "ctrl")
        desktop.keys("Delete")
        equal(list(positions(await_text(desktop, lambda text: "->" not in text))), ["q0"])
        desktop.keys("ctrl+z", "ctrl+a", "Delete")
        desktop.await_texts("%final\n")


def test_an_edge_bends_in_one_step_and_the_figure_has_it():
    with Desktop(*SCREEN) as desktop:
        drawn = draw_two_states(desktop)
        middle = ((FIRST[0] + SECOND[0]) // 2, FIRST[1])
        desktop.drag(middle, beside(middle, y=60))
        bent = desktop.await_command("%bend q0 q1 -")
        angle = re.search(r"%bend q0 q1 -(\d+)", bent)[1]
        latex = run("bash", "-c", bent.replace("ogden", str(OGDEN), 1).replace("draw.svg", "draw.tex") + "cat draw.tex")
        assert f"bend right={angle}" in latex.stdout
        desktop.keys("ctrl+z")
        await_text(desktop, lambda text: text == drawn)


def test_a_pushdown_automaton_is_drawn_with_the_tools():
    with Desktop(*SCREEN) as desktop:
        desktop.start(write("drawn.ogden", "%final\n"))
        desktop.keys("ctrl+3", "shift+Tab", "space", "Down", "Return")
        choose_tool(desktop, STATE_TOOL)
        desktop.click(*FIRST)
        desktop.click(*SECOND)
        choose_tool(desktop, TRANSITION_TOOL)
        desktop.click(*FIRST)
        desktop.keys("a", "Tab", "Tab", "A", "Return")
        desktop.drag(FIRST, SECOND)
        desktop.keys("b", "Tab", "A", "Return")
        make_final(desktop, SECOND)
        text = desktop.await_command("q0 -> q0 : a, ε -> A\nq0 -> q1 : b, A -> ε\n")
        assert "%stack Z\n%accept final-state\n" in text
        assert accepts(desktop, "ab") and not accepts(desktop, "b")
        choose_tool(desktop, DELETE_TOOL)
        desktop.click(*SECOND)
        await_text(desktop, lambda text: "q1" not in text)


def test_a_diagram_and_its_settings_are_edited_from_the_keyboard():
    with Desktop(*SCREEN) as desktop:
        desktop.start(write("drawn.ogden", "p -> p : a, Z -> ε\n%position p 0 0\n%loop p 90\n"))
        desktop.keys("ctrl+3", "Up", "shift+Left")
        desktop.await_command("%loop p 105\n")
        desktop.keys("Insert", "ctrl+a", "Down", "shift+Down")
        assert all(y == 12 for _, y in positions(desktop.await_command("%position p 0 12\n")).values())
        go_to(desktop, STACK)
        desktop.keys("X", "Return")
        desktop.await_command("%stack X\n")
        go_to(desktop, ACCEPTANCE)
        desktop.keys("space", "Home", "Return")
        desktop.await_command("%accept final-state\n")


def test_undo_takes_back_a_move_and_leaves_the_grammar_alone():
    with Desktop(*SCREEN) as desktop:
        desktop.start(write("g", "S -> aSb | "), "--word", "acb", "--view", "build")
        desktop.keys("ctrl+1", "ctrl+End", "c", "ctrl+3", "shift+Down", "Return", "Return")
        desktop.await_command("--moves 1:1 ")
        desktop.keys("ctrl+z", "ctrl+z")
        assert "aSb | c" in wait_for(lambda: "--moves" not in (text := desktop.await_command("build")) and text, "undo")
        desktop.keys("ctrl+shift+z")
        desktop.await_command("--moves 1:1 ")


def test_a_click_beside_a_label_keeps_it_and_escape_drops_it():
    with Desktop(*SCREEN) as desktop:
        draw_two_states(desktop)
        desktop.drag(beside(SECOND, -RADIUS), FIRST)
        desktop.keys("x", "Escape")
        desktop.drag(beside(SECOND, -RADIUS), FIRST)
        desktop.keys("b")
        desktop.click(*beside(SECOND, y=200))
        assert ": x" not in desktop.await_command("q1 -> q0 : b\n")


def test_a_split_is_dragged_on_the_word_and_undone():
    ogden("game", EXAMPLES / "52-anbncn.ogden", "aaabbbccc", "--side", "abelard", "-o", "round.svg")
    with Desktop(*SCREEN) as desktop:
        desktop.start("round.svg")
        desktop.drag(THIRD_LETTER, beside(THIRD_LETTER, LETTER_WIDTH))
        desktop.await_command("--draft 2,4,4,4 ")
        desktop.keys("ctrl+z")
        wait_for(lambda: "--draft" not in desktop.await_command("game"), "undo")
        desktop.keys("ctrl+shift+z")
        desktop.await_command("--draft 2,4,4,4 ")


main(globals(), at_once=3)
