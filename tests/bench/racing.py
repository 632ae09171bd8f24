"""Runs contestants in turns, fails unless their answers agree, and prints a row of the table."""
import math
import statistics
import sys

MAX_RUNS = 21
SECONDS_FOR_RUNS = 4  # a contestant is run again until it has had this long


class Target:
    """Bounds on Ogden's time and memory, as multiples of a peer's."""

    def __init__(self, time, memory=math.inf):
        self.time, self.memory = time, memory

    def judge(self, time, memory):
        text = f"≤ {self.time}×" if self.time >= 1 else f"{1 / self.time:.0f}× faster"
        text += f", memory ≤ {self.memory}×" if self.memory < math.inf else ""
        return f"{text}: {'met' if time <= self.time and memory <= self.memory else '**missed**'}"


def seconds(contestant):
    return statistics.median(contestant.times)


def costs(contestant):
    time = seconds(contestant)
    return (f"{time * 1000:.1f} ms" if time < 1 else f"{time:.2f} s") + f", {contestant.megabytes:.0f} MB"


def race(contestants, known):
    """They take turns, so that a change in the machine's load meets them all."""
    for _ in range(MAX_RUNS):
        for contestant in contestants:
            if sum(contestant.times) < SECONDS_FOR_RUNS:
                contestant.run()
    ours = contestants[0].answer
    for name, answer in [("The known answer", known), *((other.name, other.answer) for other in contestants[1:])]:
        if answer is not None and (not answer.items() <= ours.items() or not answer and answer is not known):
            sys.exit(f"The answers differ.\nOgden: {ours}\n{name}: {answer}")


def compare(work, ours, known, *peers):
    """Each of @peers is a contestant and a target, or None."""
    race([ours, *(peer for peer, _ in peers)], known)
    first = f"{work} | {costs(ours)}"
    for peer, target in peers:
        time, memory = seconds(ours) / seconds(peer), ours.megabytes / peer.megabytes
        ratio = f"{time:.2f}×" if time > 0.5 else f"{1 / time:.1f}× faster"
        print(f"| {first} | {peer.name} | {costs(peer)} | {ratio} | {memory:.2f}× | "
              f"{target.judge(time, memory) if target else ''} |", flush=True)
        first = "|"
