"""Uses the real window with keys and clicks."""
import os
import re

import signal
from pathlib import Path

from desktop import Desktop, wait_for
from harness import EXAMPLES, OGDEN, equal, main, ogden, run, russian, write


def test_a_typed_grammar_exports_the_figure_that_the_command_draws():
    with Desktop() as desktop:
        desktop.start()
        desktop.keys("ctrl+t")
        desktop.type("E -> E+E | E*E | x")
        desktop.keys("ctrl+l")
        desktop.type("x+x*x")
        desktop.keys("alt+Down")
        command = desktop.await_command("'x+x*x' --index 2")
        desktop.keys("ctrl+e")
        desktop.choose_file("Export", "exported.svg")
        wait_for(Path("exported.svg").exists, "the file")
        desktop.await_title("Ogden")
        desktop.keys("ctrl+shift+c")
        wait_for(lambda: desktop.clipboard("image/svg+xml") == Path("exported.svg").read_bytes(), "the figure copied")
    ogden("tree", "-", "x+x*x", "--index", 2, "-o", "expected.svg", input="E -> E+E | E*E | x")
    equal(Path("exported.svg").read_text(), Path("expected.svg").read_text())
    run("bash", "-c", command, env={**os.environ, "PATH": f"{OGDEN.parent}:{os.environ['PATH']}"})
    # The here-document ends in a newline, and the names of the glyphs depend on the source.
    equal(*(re.sub(r"\bg[0-9a-f]{10}-", "", Path(name).read_text().replace("| x\\n", "| x"))
            for name in ("tree.svg", "exported.svg")))


def test_an_exported_figure_opens_as_it_was():
    ogden("derive", EXAMPLES / "10-expressions.ogden", "x*x", "--rightmost", "--step", 2, "-o", "figure.svg")
    with Desktop() as desktop:
        desktop.start("figure.svg")
        assert "E → E+E" in desktop.await_command("ogden derive - 'x*x' --rightmost --step 2")
        desktop.quit()
        ogden("convert", EXAMPLES / "33-greibach.ogden", "--to", "gnf", "-o", "greibach.svg")
        desktop.start("greibach.svg")
        desktop.await_command("--to gnf --method blum-koch -o")


def test_the_canvas_works_from_the_keyboard():
    with Desktop() as desktop:
        desktop.start(write("g", "S -> aSb | c"), "--word", "acb", "--view", "build")
        desktop.keys("ctrl+3", "shift+Down", "Return", "Return")
        desktop.await_command("--moves 1:1 ")
        desktop.keys("alt+1", "Return")
        desktop.await_command("acb --fold 1 ")
        desktop.keys("F5", "Home", "Right")
        desktop.await_command("--step 2 ")
        desktop.keys("Escape")


def test_shortcuts_work_under_a_russian_layout():
    key_t, key_z, key_w, key_d = 28, 52, 25, 40
    with Desktop(**russian()) as desktop:
        run("setxkbmap", "ru", env=desktop.env)
        desktop.start()
        desktop.keys(f"ctrl+{key_t}", key_d)
        desktop.await_title("• в")
        wait_for(lambda: [tab["first"]["text"] for tab in desktop.drafts()][1:] == ["в"], "the Russian letter")
        desktop.keys(f"ctrl+{key_z}", f"ctrl+{key_w}")
        wait_for(lambda: len(desktop.drafts()) == 1, "the tab close")


def test_losing_the_layout_process_does_not_end_the_window():
    with Desktop() as desktop:
        desktop.start(write("g", "S -> SS | a"), "--word", "aa", "--view", "tree")
        children = [pid for task in Path(f"/proc/{desktop.app.pid}/task").iterdir()
                    for pid in (task / "children").read_text().split()]
        equal([Path(f"/proc/{pid}/comm").read_text() for pid in children], ["ogden-layout\n"])
        desktop.keys("ctrl+l", "End")
        os.kill(int(children[0]), signal.SIGSTOP)
        desktop.do("key", "a")
        wait_for(lambda: desktop.drafts() and "aaa" in desktop.drafts()[0]["settings"], "the window wait for a layout")
        os.kill(int(children[0]), signal.SIGKILL)
        desktop.keys("a", "ctrl+shift+c")
        wait_for(lambda: b'["aaaa"]' in desktop.clipboard("image/svg+xml").replace(b"&quot;", b'"'), "the next figure")


def test_colours_do_not_depend_on_the_length_or_the_history_of_a_document():
    rules = "S -> aSb | A\nA -> c\n"

    def look():
        desktop.screenshot("screen.png")
        return run("convert", "screen.png", "-crop", "280x40+10+58", "-format", "%#", "info:").stdout
    with Desktop() as desktop:
        desktop.start(write("short", rules + "\n" * 100))
        desktop.keys("ctrl+l")
        plain = look()
        desktop.keys("ctrl+1", "ctrl+Home", "End")
        desktop.type(' | "')
        desktop.keys("ctrl+l")
        assert look() != plain
        desktop.keys("ctrl+1", *["BackSpace"] * 4, "ctrl+l")
        wait_for(lambda: look() == plain, "the mark of the error go")
        desktop.quit()
        (desktop.home / ".local/state/ogden/tabs-1.json").unlink()
        desktop.start(write("long", rules + "".join(f"A -> 'c{i}'\n" for i in range(300))))
        desktop.await_title("long")
        desktop.keys("ctrl+l")
        wait_for(lambda: look() == plain, "the first lines coloured")


def test_a_long_message_is_seen():
    def export():
        desktop.keys("ctrl+e")
        desktop.choose_file("Export", "name" * 30 + f"{len(os.listdir())}.svg")
        desktop.await_title("– Ogden")
        desktop.screenshot("screen.png")
        return run("convert", "screen.png", "-format", "%[hex:p{600,640}]", "info:").stdout.startswith("3D3846")
    with Desktop() as desktop:
        desktop.start(write("g", "S -> a"), "--word", "a")
        wait_for(export, "the dark background of the message")


def test_a_message_may_come_and_go_while_the_window_is_minimised():
    with Desktop(animated=True) as desktop:
        desktop.start(write("g", "S -> aS | a"), "--word", "a")
        window = run("xdotool", "getactivewindow", env=desktop.env).stdout.strip()
        desktop.do("key", "ctrl+shift+k", "windowminimize", window)
        desktop.do("sleep", 3, "windowactivate", "--sync", window)
        desktop.keys("ctrl+l")
        desktop.type("aaa")
        desktop.await_command("aaa")


def test_endless_work_gives_way_to_the_next_key():
    with Desktop() as desktop:
        desktop.start(write("g", "S -> SS | a"), "--word", "a", "--view", "forest")
        desktop.keys("ctrl+l", "End")
        desktop.do("type", "^90000")
        desktop.do("key", "--delay", 100, *["BackSpace"] * 3)
        desktop.await_command("'a^90' ")


main(globals(), at_once=3)
