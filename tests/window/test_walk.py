"""A seeded random walk through the real window ends with no crash, warning or leak."""
import os

from desktop import Desktop, check_log
from harness import BUILD, equal, main, run

SEED = os.environ.get("OGDEN_WALK_SEED", "1")
LENGTH = os.environ.get("OGDEN_WALK_LENGTH", "2000")


def test_a_random_walk_ends_well():
    with Desktop(G_DEBUG="fatal-warnings,gc-friendly") as desktop:
        desktop.await_manager()
        done = run(BUILD / "tests/window/walk", SEED, LENGTH, env=desktop.env, timeout=2400)
    check_log(done.stderr)
    equal(done.stdout.splitlines()[-1], f"{LENGTH} actions")


main(globals())
