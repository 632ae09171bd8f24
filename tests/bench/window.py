"""Measures the real window under Xvfb, and prints the tables of docs/performance.md."""
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time

from desktop import Desktop
from harness import BUILD, OGDEN, write
from large import phrases

# 30 rules, and a word of 20 letters. The first alternative gains and loses a letter with each key.
GRAMMAR = """S -> z | L
L -> I | I;L
I -> v=E | wC:I | fC:I!I | {L} | pE
C -> E<E | E~E | nC | C&D | t | u
D -> t | u
E -> E+T | E-T | T
T -> T*F | T/F | F
F -> (E) | v | N
N -> 0 | 1 | N0 | N1
"""
WORD = "v=10;wv<(v+1)*v:pv-1"
AUTOMATON = "%final q9\n%stack Z\nq9 -> q9 : z\n%start q0\n" + "".join(
    f"q{i} -> q{i} : a, ε -> A\nq{i} -> q{i} : b, A -> ε\nq{i} -> q{i + 1} : c, Z -> Z\n" for i in range(9))
N_KEYS = 100


def launch(desktop, *arguments, program="window", **environment):
    shutil.rmtree(desktop.home / ".local", ignore_errors=True)
    process = subprocess.Popen([BUILD / "tests/bench" / program, *arguments], env={**desktop.env, **environment},
                               stdout=subprocess.PIPE, text=True)
    assert process.stdout.readline() == "painted\n"
    return process


def collect(process):
    """The lines of times, and the longest time that the main thread was busy."""
    *lines, busy = process.communicate(timeout=60)[0].splitlines()
    return [list(map(float, line.split())) for line in lines], float(busy.split()[1])


def spread(times):
    return f"{statistics.median(times):.1f} / {sorted(times)[-1 - len(times) // 100]:.1f}"


def measure_start(desktop):
    def once(*arguments, **options):
        start = time.perf_counter()
        process = launch(desktop, *arguments, **options)
        took = time.perf_counter() - start
        process.wait()
        return took

    def hop():
        start = time.perf_counter()
        subprocess.run([OGDEN, "--version"], stdout=subprocess.DEVNULL, check=True)
        return time.perf_counter() - start
    rounds = [(once("start") + hop(), once(program="empty-window", GSK_RENDERER="cairo"),
               once(program="empty-window", GSK_RENDERER="cairo", GDK_DEBUG="gl-disable")) for _ in range(11)]
    ours, empty, bare = (statistics.median(times) for times in zip(*rounds))
    print("| Start | Seconds | Ogden takes |\n|---|---|---|")
    print(f"| Ogden, to its first figure | {ours:.3f} | |")
    print(f"| an empty libadwaita window, painted by Cairo | {empty:.3f} | {ours / empty:.2f}× |")
    print(f"| the same without loading OpenGL, as Ogden starts | {bare:.3f} | {ours / bare:.2f}× |\n")


def measure_keys(desktop):
    print("| View | Verdict, ms | Figure, ms | Longest busy, ms |\n|---|---|---|---|")
    cases = [(view, GRAMMAR, WORD, ["ctrl+Home", *["Right"] * 6]) for view in
             ("tree", "forest", "derive", "convert", "pump", "parse", "cyk", "words")]
    cases += [(view, AUTOMATON, "aabbcabcaabbcccccabcc", ["ctrl+Home", "Down", "Down", "End"])
              for view in ("draw", "run")]
    for view, text, word, way in cases:
        if len(sys.argv) > 2 and view not in sys.argv:
            continue
        process = launch(desktop, "keys", write("document", text), "--word", word, "--view", view)
        time.sleep(0.7)
        desktop.do("key", "--delay", 60, *way)
        desktop.do("key", "--delay", 130, *[key for i in range(N_KEYS // 2) for key in ("abcdegh"[i % 7], "BackSpace")])
        desktop.do("key", "Escape")
        rows, busy = collect(process)
        verdicts, figures = zip(*rows[-N_KEYS:])
        print(f"| `{view}` | {spread(verdicts)} | {spread(figures)} | {busy:.1f} |")
    print()


def measure_large(desktop):
    print("| View, with 5,500 rules | Figure, ms | Longest busy, ms |\n|---|---|---|")
    text = "S -> 'z' | P0\n" + phrases(5500, 550, 900, 9)
    for view in ("tree", "convert", "draw", "sets"):
        process = launch(desktop, "keys", write("document", text), "--view", view)
        time.sleep(2)
        desktop.do("key", "--delay", 60, "ctrl+Home", *["Right"] * 7)
        desktop.do("key", "--delay", 1000, *["a", "BackSpace"] * 5)
        desktop.do("key", "Escape")
        rows, busy = collect(process)
        print(f"| `{view}` | {statistics.median(row[1] for row in rows[-10:]):.0f} | {busy:.0f} |")
    print()


def measure_panning(desktop):
    print("| Tree | Frame, ms | Longest busy, ms |\n|---|---|---|")
    for depth in (5, 15):
        text = "%word a^" + str(2 ** depth) + "\n" + "".join(f"A{i} -> A{i + 1} A{i + 1}\n" for i in range(depth))
        rows, busy = collect(launch(desktop, "pan", write("document", text + f"A{depth} -> a\n")))
        print(f"| {3 * 2 ** depth - 1:,} nodes | {spread([row[0] for row in rows])} | {busy:.1f} |")
    print()


def measure_motion(desktop):
    rows, busy = collect(launch(desktop, "motion", write("document", "S -> SS | a"), "--word", "a^67"))
    print("| Motion | Frames | Frame, ms | Longest busy, ms |\n|---|---|---|---|")
    print(f"| between trees of 200 nodes | {len(rows)} | {spread([row[0] for row in rows])} | {busy:.1f} |\n")


def measure_cancelling(desktop):
    print("| Work | Stops in, ms | Longest busy, ms |\n|---|---|---|")
    automaton = "%final p\np -> p : ε, ε -> A\np -> p : a, A -> ε\np -> p : a, ε -> A"
    for view, text, word in (("forest", "S -> SS | a", "a^5000"), ("cyk", "S -> SS | a", "a^30000"),
                             ("run", automaton, "a^40000")):
        rows, busy = collect(launch(desktop, "cancel", write("document", text), "--word", word, "--view", view))
        print(f"| `{view}` | {rows[0][0]:.1f} | {busy:.1f} |")


def main():
    parts = {"start": measure_start, "keys": measure_keys, "large": measure_large, "pan": measure_panning,
             "motion": measure_motion, "cancel": measure_cancelling}
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        with Desktop(animated=True, G_DEBUG="") as desktop:
            desktop.await_manager()
            for name, measure in parts.items():
                if len(sys.argv) == 1 or name in sys.argv:
                    measure(desktop)


main()
