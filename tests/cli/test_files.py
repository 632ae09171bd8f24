"""A file is replaced whole or not at all."""
import os
import signal
import subprocess
from pathlib import Path

from harness import OGDEN, SANITIZED, Skip, equal, fill_the_disk, obey_permissions, main, ogden, run, write


def test_a_full_disk_leaves_the_old_file():
    write("g", "S -> aSb | ε")
    assert "Cannot write “t.txt”" in ogden("tree", "g", "a^50b^50", "-o", write("t.txt", "old"), status=2,
                                           preexec_fn=fill_the_disk).stderr
    equal((Path("t.txt").read_text(), sorted(os.listdir())), ("old", ["g", "t.txt"]))


def test_a_read_only_folder_leaves_the_old_file():
    os.mkdir("locked")
    write("locked/t.txt", "old")
    os.chmod("locked", 0o555)
    message = ogden("tree", "-", "a", "-o", "locked/t.txt", input="S -> a", status=2,
                    preexec_fn=obey_permissions).stderr
    os.chmod("locked", 0o755)
    assert "Permission denied" in message
    equal(Path("locked/t.txt").read_text(), "old")


def test_a_rejected_word_leaves_the_old_figure():
    ogden("tree", "-", "b", "-o", write("t.svg", "old"), input="S -> a", status=1)
    equal(Path("t.svg").read_text(), "old")


def test_a_link_stays_a_link_and_a_file_keeps_its_mode():
    os.chmod(write("real.txt", "old"), 0o640)
    os.symlink("real.txt", "link.txt")
    ogden("words", "-", "--max-length", 1, "-o", "link.txt", input="S -> a")
    equal((os.readlink("link.txt"), Path("real.txt").read_text(), os.stat("real.txt").st_mode & 0o777),
          ("real.txt", "a\n", 0o640))


def write_words(path, **options):
    return ogden("words", "-", "--format", "text", "--max-length", 1, "-o", path, input="S -> a", **options)


def test_standard_output_by_name_is_added_to():
    write("g", "S -> a")
    for name in ("/dev/stdout", "/dev/fd/1"):
        with open(write("log", "old\n"), "a") as log:
            subprocess.run([OGDEN, "words", "g", "--max-length", "1", "--format", "text", "-o", name], stdout=log,
                           check=True)
        equal(Path("log").read_text(), "old\na\n")


def test_a_dangling_link_is_followed_and_a_loop_is_refused():
    os.mkdir("folder")
    os.symlink("new.txt", "folder/link.txt")
    write_words("folder/link.txt")
    equal((os.readlink("folder/link.txt"), Path("folder/new.txt").read_text()), ("new.txt", "a\n"))
    os.symlink("loop", "loop")
    write_words("loop", status=2)
    equal(os.readlink("loop"), "loop")


def test_a_hard_link_stays_one_file():
    os.link(write("one.txt", "a longer old text"), "two.txt")
    write_words("one.txt")
    equal((Path("two.txt").read_text(), sorted(os.listdir())), ("a\n", ["one.txt", "two.txt"]))
    ogden("tree", "-", "a^50b^50", "-o", "one.txt", input="S -> aSb | ε", status=2, preexec_fn=fill_the_disk)
    equal((Path("two.txt").read_text(), sorted(os.listdir())), ("a\n", ["one.txt", "two.txt"]))


def test_a_pipe_that_nobody_reads_is_an_error():
    os.mkfifo("pipe")
    assert "Cannot write “pipe”" in write_words("pipe", status=2).stderr
    assert Path("pipe").is_fifo()


def test_a_signal_while_writing_leaves_no_temporary_file():
    if SANITIZED:
        raise Skip("the sanitizer must be the first library")
    source = """#include <fcntl.h>
                #include <signal.h>
                #include <stdio.h>
                int rename (const char *a, const char *b) {
                  raise (SIGTERM);
                  return renameat (AT_FDCWD, a, AT_FDCWD, b);
                }"""
    run("cc", "-shared", "-fPIC", "-x", "c", "-", "-o", "signal.so", input=source)
    write_words(write("t.txt", "old"), status=-signal.SIGTERM, env={**os.environ, "LD_PRELOAD": "./signal.so"})
    equal((Path("t.txt").read_text(), sorted(os.listdir())), ("a\n", ["signal.so", "t.txt"]))


main(globals())
