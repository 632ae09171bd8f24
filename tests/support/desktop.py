"""Drives the real window with real keys and clicks, on a display of its own."""
import json
import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

from harness import OGDEN, run

COMPLAINTS = "WARNING|CRITICAL|ERROR: Address|runtime error"
# Longer than the two frames that GTK may take to answer an event.
QUIET_SECONDS = 0.04


def wait_for(condition, what, seconds=float(os.environ.get("OGDEN_TEST_PATIENCE", 60))):
    """The first true value of condition(). The limit only keeps a failing test from hanging."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, f"never saw {what() if callable(what) else what}"
        time.sleep(0.02)
    return value


def check_log(log):
    assert not re.search(COMPLAINTS, log), log


class Desktop:
    """An X server with a window manager, and a home folder. The window fills the screen."""

    def __init__(self, width=1200, height=760, animated=False, **environment):
        self.home = Path("home").resolve()
        self.home.mkdir(exist_ok=True)
        if not animated:
            (self.home / ".config/gtk-4.0").mkdir(parents=True, exist_ok=True)
            (self.home / ".config/gtk-4.0/settings.ini").write_text("[Settings]\ngtk-enable-animations=false\n")
        self.app = None
        self.server = subprocess.Popen(
            ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", f"{width}x{height}x24"],
            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
        self.env = {name: value for name, value in os.environ.items() if not name.startswith(("XDG_", "WAYLAND"))}
        self.env.update(DISPLAY=":" + self.server.stdout.readline().strip(), HOME=str(self.home), GDK_BACKEND="x11",
                        GTK_A11Y="none", DBUS_SESSION_BUS_ADDRESS="disabled:", GSETTINGS_BACKEND="memory",
                        G_DEBUG="fatal-criticals", XDG_DATA_DIRS=os.environ.get("OGDEN_TEST_DATA_DIRS", "/usr/share"),
                        ASAN_OPTIONS="detect_leaks=0")
        self.env.update(environment)
        self.manager = subprocess.Popen(["openbox", "--startup", "touch managed"], env=self.env, cwd=self.home,
                                        stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

    def __enter__(self):
        return self

    def __exit__(self, failure, *details):
        try:
            if self.app and not failure:
                self.quit()
            elif self.app:
                print(Path("log").read_text(), file=sys.stderr)
        finally:
            for process in filter(None, (self.app, self.manager, self.server)):
                process.kill() if process is self.app else process.terminate()
                process.wait()

    def await_manager(self):
        wait_for((self.home / "managed").exists, "the window manager")

    def start(self, *arguments, program=OGDEN, **options):
        self.await_manager()
        with open("log", "w") as log:
            self.app = subprocess.Popen([program, *map(str, arguments)], env=self.env, stdout=log, stderr=log,
                                        **options)
        self.await_title("– Ogden")
        self.settle()

    def quit(self):
        """Ends it as a logout does. It must have had nothing to complain of."""
        self.app.terminate()
        status, self.app = self.app.wait(120), None
        log = Path("log").read_text()
        assert status == 0, f"status {status}: {log}"
        check_log(log)

    def crash(self):
        self.app.send_signal(signal.SIGKILL)
        self.app.wait()
        self.app = None
        wait_for(lambda: "Ogden" not in self.title(), "the window go")

    def do(self, *commands):
        run("xdotool", *commands, env=self.env)

    def title(self):
        return run("xdotool", "getactivewindow", "getwindowname", env=self.env, status=(0, 1)).stdout.strip()

    def await_title(self, part):
        wait_for(lambda: part in self.title(), lambda: f"“{part}” in the title “{self.title()}”")

    def count_sleeps(self):
        """How often each thread of the program and its display has gone to sleep, or None if one is awake."""
        processes = [self.app.pid, self.server.pid, self.manager.pid]
        counts = {}
        try:
            for process in processes:
                for task in Path(f"/proc/{process}/task").iterdir():
                    status = (task / "status").read_text()
                    if not re.search(r"^State:\s+[SZT]", status, re.M):
                        return None
                    counts[task] = re.findall(r"^voluntary_ctxt_switches:\s+(\d+)", status, re.M)
                    if (task / "children").exists():
                        processes += (task / "children").read_text().split()
        except OSError:
            return None
        return counts

    def settle(self):
        """Waits until no thread has run for a moment. One that waits for a core is awake, so load does not matter."""
        deadline = time.monotonic() + 60
        before = self.count_sleeps()
        while time.monotonic() < deadline:
            time.sleep(QUIET_SECONDS if before else 0.01)
            after = self.count_sleeps()
            if before and before == after:
                return
            before = after

    def keys(self, *keys):
        for key in keys:
            self.do("key", "--delay", 0, key)
            self.settle()

    def type(self, text):
        self.do("type", "--delay", "15", "--", text)
        self.settle()

    def click(self, x, y, button=1, times=1):
        self.do("mousemove", x, y)
        self.settle()
        self.do("click", "--repeat", times, "--delay", 30, button)
        self.settle()

    def drag(self, start, end):
        middle = [(a + b) // 2 for a, b in zip(start, end)]
        for commands in (("mousemove", *start), ("mousedown", 1), ("mousemove", *middle), ("mousemove", *end),
                         ("mouseup", 1)):
            self.do(*commands)
            self.settle()

    def choose_file(self, title, path):
        self.await_title(title)
        self.settle()
        # The path is pasted: typing it can make the completion in GTK 4.22's dialog log a critical.
        self.set_clipboard(str(Path(path).resolve()))
        self.keys("ctrl+a", "ctrl+v", "Return")

    def set_clipboard(self, text):
        subprocess.run(["xclip", "-selection", "clipboard"], input=text.encode(), env=self.env, check=True,
                       stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        wait_for(lambda: self.clipboard() == text.encode(), "the text on the clipboard")
        self.settle()

    def clipboard(self, kind="UTF8_STRING"):
        return subprocess.run(["xclip", "-o", "-selection", "clipboard", "-t", kind], env=self.env, capture_output=True,
                              timeout=60).stdout

    def await_command(self, part):
        """What “Copy as Command” gives, once it holds this part: the way to ask what the window shows."""
        def copy():
            self.keys("ctrl+shift+k")
            command = self.clipboard().decode()
            return part in command and command
        return wait_for(copy, lambda: f"{part!r} in {self.clipboard().decode()!r}")

    def drafts(self):
        path = self.home / ".local/state/ogden/tabs-1.json"
        return json.loads(path.read_text())["tabs"] if path.exists() else []

    def await_texts(self, *texts):
        def found():
            return [tab["first"]["text"] for tab in self.drafts()]
        wait_for(lambda: found() == list(texts), lambda: f"{texts} in the drafts {found()}")

    def brightness(self):
        return float(run("import", "-window", "root", "-format", "%[fx:mean]", "info:", env=self.env).stdout)

    def await_dialog(self, open_it):
        """A dialog is a window of its own or, from libadwaita 1.5, dims the window that it is in."""
        before = self.brightness()
        open_it()
        wait_for(lambda: "– Ogden" not in self.title() or self.brightness() < before - 0.03, "a dialog")
        self.settle()

    def screenshot(self, path):
        self.settle()
        run("import", "-window", "root", "-strip", path, env=self.env)
