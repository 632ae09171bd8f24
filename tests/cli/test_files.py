"""A file is replaced whole or not at all."""
import os
from pathlib import Path

from harness import equal, fill_the_disk, obey_permissions, main, ogden, write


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


main(globals())
