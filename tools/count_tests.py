"""Prints how many cases passed and failed, from Meson's logs of tests that speak TAP."""
import json
import re
import sys
from pathlib import Path


def main(logs: list[str]) -> None:
    passed = failed = skipped = 0
    for log in map(Path, logs):
        if not log.exists():
            failed += 1
            continue
        for line in log.read_text().splitlines():
            program = json.loads(line)
            cases = re.findall(r"^(?:not )?ok\b.*", program.get("stdout") or "", re.MULTILINE)
            wrong = sum(case.startswith("not") for case in cases)
            left_out = sum("# SKIP" in case for case in cases)
            passed += len(cases) - wrong - left_out
            skipped += left_out
            failed += wrong or program["result"] not in ("OK", "SKIP")
    print(f"{passed} passed, {failed} failed" + (f", {skipped} skipped" if skipped else ""))


if __name__ == "__main__":
    main(sys.argv[1:])
