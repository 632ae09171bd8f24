"""screenshots.py FOLDER takes the pictures of the manual from the real window."""
import os
import sys
import tempfile
from pathlib import Path

from desktop import Desktop
from harness import EXAMPLES, SOURCE, write


def take(name, arguments, keys=(), style="light"):
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        with Desktop(1280, 720) as desktop:
            for folder, text in (("ogden", f"[Ogden]\nstyle='{style}'\nwindow-size=(1280, 720)\n"),
                                 ("gtk-4.0", "[Settings]\ngtk-font-name=Cantarell 11\n")):
                (desktop.home / ".config" / folder).mkdir(parents=True, exist_ok=True)
                write(desktop.home / ".config" / folder / "settings.ini", text)
            desktop.start(*arguments)
            desktop.keys(*keys)
            desktop.do("mousemove", 150, 400, "sleep", 1)
            desktop.screenshot(Path(sys.argv[1], name + ".png"))


take("window", [EXAMPLES / "10-expressions.ogden", "--view", "forest", "--word", "x+x*x+x"])
take("convert", [EXAMPLES / "31-chomsky.ogden", "--view", "convert"], ["alt+Right"] * 5)
take("pump", [EXAMPLES / "50-pumping.ogden", "--view", "pump"], style="dark")
take("practice", [SOURCE / "data/exercises/30-cyk-short.ogden"], "A Return A Return B Return B Return S Return".split())
take("automaton", [EXAMPLES / "42-pushdown.ogden"])
