"""screenshots.py FOLDER takes the pictures of the manual from the real window."""
import os
import sys
import tempfile
from pathlib import Path

from desktop import Desktop
from harness import EXAMPLES, write


def take(name, arguments, use, style="light"):
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        with Desktop(1100, 700) as desktop:
            for folder, text in (("ogden", f"[Ogden]\nstyle='{style}'\nwindow-size=(1100, 700)\n"),
                                 ("gtk-4.0", "[Settings]\ngtk-font-name=Cantarell 11\n")):
                (desktop.home / ".config" / folder).mkdir(parents=True)
                write(desktop.home / ".config" / folder / "settings.ini", text)
            desktop.start(*arguments)
            use(desktop)
            desktop.screenshot(Path(sys.argv[1], name + ".png"))


def two_trees(desktop):
    desktop.keys("ctrl+l")
    desktop.type("x+x*x")
    desktop.click(330, 146)
    desktop.do("mousemove", 640, 350, "sleep", 1)


take("window", [], two_trees)
take("pump", [EXAMPLES / "50-pumping.ogden", "--view", "pump"], lambda desktop: desktop.do("sleep", 1), style="dark")
take("automaton", [EXAMPLES / "42-pushdown.ogden"], lambda desktop: desktop.do("sleep", 1))
