"""A seeded random walk through the real window ends with no crash, warning or leak."""
import os
import re

from desktop import Desktop, check_log
from harness import BUILD, equal, main, run

SEED = os.environ.get("OGDEN_WALK_SEED", "1")
LENGTH = os.environ.get("OGDEN_WALK_LENGTH", "2000")


def test_a_random_walk_ends_well():
    with Desktop(G_DEBUG="fatal-criticals,gc-friendly") as desktop:
        desktop.await_manager()
        done = run(BUILD / "tests/window/walk", SEED, LENGTH, env=desktop.env, timeout=2400)
    # While a divider is dragged, GTK 4.8 now and then skips a frame whose layout has not settled, and says so.
    check_log(re.sub(r".*Trying to snapshot Adw\w+ \w+ without a current allocation", "", done.stderr))
    equal(done.stdout.splitlines()[-1], f"{LENGTH} actions")


main(globals())
