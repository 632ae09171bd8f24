"""What the tests in Python share: the built command, scratch folders, and a runner that speaks TAP."""
import ctypes
import json
import multiprocessing
import os
import resource
import signal
import subprocess
import sys
import tempfile
import traceback
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("OGDEN_BUILD", SOURCE / "build"))
OGDEN = BUILD / "app" / "ogden"
EXAMPLES = SOURCE / "data" / "examples"
SANITIZED = "-fsanitize" in (BUILD / "compile_commands.json").read_text()


class Skip(Exception):
    pass


def run(*command, status=0, timeout=600, **options):
    """Runs a program, and fails unless it ends with this status, or one of these."""
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, timeout=timeout, **options)
    allowed = status if isinstance(status, tuple) else (status,)
    assert done.returncode in allowed, f"{command} ended with {done.returncode}:\n{done.stdout[-2000:]}{done.stderr}"
    return done


def ogden(*arguments, **options):
    return run(OGDEN, *arguments, **options)


def ogden_json(*arguments, **options):
    return json.loads(ogden(*arguments, "--format", "json", **options).stdout)


def write(name, text):
    Path(name).write_text(text)
    return name


def equal(found, expected):
    assert found == expected, f"{found!r} is not {expected!r}"


def russian():
    """An environment with a Russian locale, which is compiled here since the machine need not have one."""
    run("localedef", "-i", "ru_RU", "-f", "UTF-8", "./ru_RU.UTF-8")
    return {"LOCPATH": os.getcwd(), "LC_ALL": "ru_RU.UTF-8", "LANGUAGE": "ru"}


def fill_the_disk():
    """Past this size a write fails, as on a full disk."""
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (200, 200))


def obey_permissions():
    """Takes from root the right to write anywhere. For others it does nothing."""
    drop_capability, override_permissions = 24, 1
    ctypes.CDLL(None).prctl(drop_capability, override_permissions, 0, 0, 0)


def run_case(test):
    """Runs a test in a folder of its own, and returns its line of TAP with {} for the number and the name."""
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        try:
            test()
            return "ok {}"
        except Skip as reason:
            return f"ok {{}} # SKIP {reason}"
        except Exception:
            traceback.print_exc(limit=-3)
            return "not ok {}"
        finally:
            os.chdir("/")


def main(namespace, at_once=1):
    """Runs each test_ function, or those that the arguments name. Tests that mostly wait can run several at once."""
    tests = {name: test for name, test in namespace.items()
             if name.startswith("test_") and (len(sys.argv) == 1 or any(part in name for part in sys.argv[1:]))}
    failed = False
    print(f"1..{len(tests)}", flush=True)
    with ProcessPoolExecutor(at_once, multiprocessing.get_context("fork")) as pool:
        for number, (name, line) in enumerate(zip(tests, pool.map(run_case, tests.values())), 1):
            failed |= line.startswith("not")
            print(line.replace("{}", f"{number} {name}", 1), flush=True)
    sys.exit(failed)
