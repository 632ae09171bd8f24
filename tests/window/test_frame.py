"""The groups, the toolbar and the panels, with real keys and clicks on a screen of 1366 by 768."""
from pathlib import Path

from desktop import Desktop, wait_for
from harness import EXAMPLES, equal, main, ogden, run, write

EXPRESSIONS = EXAMPLES / "10-expressions.ogden"
TOOLBAR = 70
STEP_BAR = 746


def open_desktop(width=1366, height=768, **options):
    Path("home/.config/ogden").mkdir(parents=True)
    write("home/.config/ogden/settings.ini", f"[Ogden]\nwindow-size=({width}, {height})\n")
    return Desktop(width, height, **options)


def look(desktop, area):
    desktop.screenshot("screen.png")
    return run("convert", "screen.png", "-crop", area, "-format", "%#", "info:").stdout


def test_groups_and_views_are_chosen_by_keys_and_clicks():
    with open_desktop() as desktop:
        desktop.start(EXPRESSIONS)
        for key, view in (("alt+1", "forest"), ("alt+2", "convert"), ("alt+3", "run"), ("alt+4", "pump"),
                          ("alt+5", "words"), ("alt+6 alt+6", "practice"), ("alt+1", "forest"), ("alt+4", "pump"),
                          ("alt+4", "game")):
            desktop.keys(*key.split())
            desktop.await_command(f"ogden {view} ")
        desktop.click(335, TOOLBAR)
        desktop.await_command("ogden pump ")
        desktop.click(570, 24)
        desktop.await_command("ogden convert ")


def test_a_conversion_opens_at_its_start_and_the_outline_leads_through_it():
    with open_desktop() as desktop:
        desktop.start(EXAMPLES / "31-chomsky.ogden", "--view", "convert")
        desktop.await_command("--step 1 ")
        desktop.click(1200, 195)
        desktop.await_command("--step 4 ")
        desktop.keys("alt+Right")
        last_rules = look(desktop, "300x50+310+290")
        desktop.keys("alt+Right")
        desktop.await_command("--step 6 ")
        equal(look(desktop, "300x50+310+290"), last_rules)
        desktop.click(690, STEP_BAR)
        desktop.await_command("--to cnf -o")


def test_a_panel_is_maximised_and_exported_alone():
    with open_desktop() as desktop:
        desktop.start(EXPRESSIONS, "--view", "forest", "--word", "x+x*x+x")
        desktop.do("mousemove", 150, 400)
        desktop.keys("ctrl+3")
        shared = look(desktop, "500x250+800+140")
        desktop.keys("ctrl+m")
        assert look(desktop, "500x250+800+140") != shared
        desktop.keys("ctrl+m")
        equal(look(desktop, "500x250+800+140"), shared)
        desktop.keys("ctrl+3", "ctrl+m", "shift+Tab", "shift+Tab", "Return")
        desktop.choose_file("Export", "panel.svg")
        wait_for(Path("panel.svg").exists, "the file")
    ogden("forest", EXPRESSIONS, "x+x*x+x", "--show", "tree", "-o", "expected.svg")
    equal(Path("panel.svg").read_text(), Path("expected.svg").read_text())


def test_the_options_choose_the_panels_and_the_slider_pumps():
    with open_desktop() as desktop:
        desktop.start(EXPRESSIONS, "--view", "forest")
        desktop.keys("alt+i", "space", "Escape")
        desktop.await_command("--show tree,choices ")
        desktop.keys("alt+4", "ctrl+l", "shift+Tab", "Right", "Right")
        desktop.await_command("--times 4 ")


def test_letters_stay_under_the_pointer_while_they_are_marked():
    first, second = (336, 168), (370, 168)
    with open_desktop() as desktop:
        desktop.start(EXAMPLES / "50-pumping.ogden", "--view", "pump")
        desktop.click(*first)
        desktop.await_command("--marks 1 ")
        desktop.click(*second)
        desktop.await_command("--marks 1-2 ")
        desktop.click(*first)
        desktop.await_command("--marks 2 ")
        desktop.click(*second)
        wait_for(lambda: "--marks" not in desktop.await_command("pump"), "the last mark go")


def test_an_empty_view_has_a_button_that_leads_on():
    with open_desktop() as desktop:
        desktop.start(write("g", "S -> aS | a"), "--view", "compare")
        desktop.keys("ctrl+3", "Return")
        desktop.type("S -> Sa | a")
        assert "S -> Sa | a" in desktop.await_command("ogden compare ")


def test_a_presentation_obeys_a_remote():
    with open_desktop(animated=True) as desktop:
        desktop.start(EXAMPLES / "12-anbn.ogden", "--view", "derive")
        desktop.keys("shift+F5", "Next", "Down", "Prior")
        desktop.await_command("--step 2 ")
        desktop.keys("period")
        wait_for(lambda: desktop.brightness() < 0.05, "a black screen")
        desktop.keys("Next")
        assert desktop.brightness() > 0.8
        desktop.keys("Escape", "ctrl+l", "b")
        desktop.await_command(" b ")


def test_a_narrow_window_keeps_all_within_reach():
    with open_desktop(600, 700) as desktop:
        desktop.start(EXPRESSIONS)
        equal(run("xdotool", "getactivewindow", "getwindowgeometry", env=desktop.env).stdout.split()[-1], "600x700")
        desktop.keys("alt+2", "alt+i", "Return", "Down", "Return", "Escape")
        desktop.await_command("--to gnf")


main(globals(), at_once=3)
