"""A seeded random walk through the real window ends with no crash, warning or leak."""
import os
import re

from desktop import Desktop, check_log
from harness import BUILD, equal, main, run

SEED = os.environ.get("OGDEN_WALK_SEED", "1")
LENGTH = os.environ.get("OGDEN_WALK_LENGTH", "2000")
# GLib has no frame pointers, so the quick way to note a stack would end inside it.
WHOLE_STACKS = "fast_unwind_on_malloc=0:malloc_context_size=8"


def find_own_leaks(report):
    """GTK leaks a little too. A leak is ours if our code asked for it, directly or through GLib."""
    own = []
    for leak in re.findall(r"^Direct leak.*?\n\n", report, re.M | re.S):
        callers = [frame for frame in leak.splitlines()[2:] if not re.search(r"/lib(glib|gobject|c)[.-]|asan", frame)]
        if callers and re.search(r"\.\./(ui|core)/", callers[0]):
            own.append(leak)
    return own


def test_a_random_walk_ends_well():
    with Desktop(G_DEBUG="fatal-criticals,gc-friendly", ASAN_OPTIONS=WHOLE_STACKS,
                 LSAN_OPTIONS="exitcode=0") as desktop:
        desktop.await_manager()
        done = run(BUILD / "tests/window/walk", SEED, LENGTH, env=desktop.env, timeout=2400)
    check_log(done.stderr)
    equal(find_own_leaks(done.stderr), [])
    equal(done.stdout.splitlines()[-1], f"{LENGTH} actions")


main(globals())
