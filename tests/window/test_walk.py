"""Seeded random walks through the real window end with no crash, warning or leak."""
import os
import re
from functools import partial

from desktop import Desktop, check_log
from harness import BUILD, equal, main, run

SEEDS = os.environ.get("OGDEN_WALK_SEED", "1 2 3 4").split()
LENGTH = int(os.environ.get("OGDEN_WALK_LENGTH", 500))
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


def walk(seed):
    with Desktop(animated=True, G_DEBUG="fatal-criticals,gc-friendly", ASAN_OPTIONS=WHOLE_STACKS,
                 LSAN_OPTIONS="exitcode=0") as desktop:
        desktop.await_manager()
        done = run(BUILD / "tests/window/walk", seed, LENGTH, env=desktop.env, timeout=2400)
    check_log(done.stderr)
    equal(find_own_leaks(done.stderr), [])
    actions, keys, clicks = map(int, re.findall(r"\d+", done.stdout.splitlines()[-1]))
    equal(actions, LENGTH)
    # About a third of the actions are keys, and a third are clicks. Menus and shortcuts take some of them first.
    assert min(keys, clicks) >= LENGTH // 20, f"only {keys} keys and {clicks} clicks reached the window"


main({f"test_the_random_walk_with_seed_{seed}_ends_well": partial(walk, seed) for seed in SEEDS}, at_once=4)
