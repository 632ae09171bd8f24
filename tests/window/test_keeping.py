"""Nothing is lost: not in a crash, a closed tab, a file changed by another, or a disk that refuses."""
import json
import os
import resource
import signal
from pathlib import Path

from desktop import Desktop, wait_for
from harness import SOURCE, equal, obey_permissions, main, write


def test_every_tab_comes_back_after_a_crash():
    with Desktop() as desktop:
        desktop.start(write("saved.ogden", "S -> a"), write("changed.ogden", "S -> b"))
        desktop.await_title("changed.ogden")
        desktop.keys("End", "b", "ctrl+t")
        desktop.type("S -> cS | c")
        desktop.keys("ctrl+l", "c", "c", "alt+1")
        wait_for(lambda: desktop.drafts() and "forest" in desktop.drafts()[-1]["settings"], "the draft")
        desktop.crash()
        desktop.start()
        assert "S -> cS | c" in desktop.await_command("ogden forest - cc")
        desktop.keys("ctrl+Prior")
        desktop.await_title("• changed.ogden")
        assert "S -> bb" in desktop.await_command("ogden tree - bb")
        desktop.keys("ctrl+Prior")
        equal(desktop.title(), "saved.ogden – Ogden")
    equal(Path("changed.ogden").read_text(), "S -> b")


def test_drafts_and_settings_of_version_1_open():
    with Desktop() as desktop:
        for name, folder in (("tabs-1.json", ".local/state/ogden"), ("settings.ini", ".config/ogden")):
            (desktop.home / folder).mkdir(parents=True)
            (desktop.home / folder / name).write_bytes((SOURCE / "tests/window/version-1" / name).read_bytes())
        desktop.start()
        equal(desktop.await_command("compare"),
              "ogden compare - /dev/fd/3 --max-length 5 --empty 'λ' --width 8cm -o compare.pdf <<'END' 3<<'END'\n"
              "S -> aS | ε\nEND\nS -> Sa | ε\nEND\n")


def test_drafts_of_a_later_version_are_left_alone():
    later = json.dumps({"version": 2, "tabs": [{"first": {"text": "S -> a"}}]})
    with Desktop() as desktop:
        (desktop.home / ".local/state/ogden").mkdir(parents=True)
        path = write(desktop.home / ".local/state/ogden/tabs-1.json", later)
        desktop.start()
    equal(path.read_text(), later)
    assert path.with_name("tabs-2.json").exists()


def test_closing_a_tab_asks_and_saves():
    with Desktop() as desktop:
        desktop.start()
        desktop.keys("ctrl+t")
        desktop.type("S -> a")
        desktop.await_dialog(lambda: desktop.keys("ctrl+w"))
        desktop.keys("Escape")
        desktop.await_title("• S → a")
        desktop.await_dialog(lambda: desktop.keys("ctrl+w"))
        desktop.keys("Return")
        desktop.choose_file("Save", "new.ogden")
        wait_for(lambda: Path("new.ogden").exists() and len(desktop.drafts()) == 1, "the file saved and its tab closed")
    equal(Path("new.ogden").read_text(), "S -> a")


def test_a_file_changed_on_disk_is_noticed_and_not_overwritten():
    with Desktop() as desktop:
        desktop.start(write("g.ogden", "S -> a"))
        write("g.ogden", "S -> b")
        desktop.await_texts("S -> b")
        desktop.keys("ctrl+End", "b")
        write("g.ogden", "S -> c")
        desktop.keys("ctrl+s")
        desktop.await_texts("S -> bb")
        equal(Path("g.ogden").read_text(), "S -> c")
        desktop.keys("alt+v")
        wait_for(lambda: Path("g.ogden").read_text() == "S -> bb", "the file overwritten on request")


def refuse_to_save(desktop, path):
    desktop.keys("End", "b")
    desktop.await_dialog(lambda: desktop.keys("ctrl+s"))
    desktop.keys("Escape")
    desktop.await_title("• g.ogden")
    equal((Path(path).read_text()[:8], os.listdir("folder")), ("S -> a\n/", ["g.ogden"]))


def test_a_read_only_folder_gives_a_message():
    os.mkdir("folder")
    path = write("folder/g.ogden", "S -> a\n// kept")
    os.chmod("folder", 0o555)
    with Desktop() as desktop:
        desktop.start(path, preexec_fn=obey_permissions)
        refuse_to_save(desktop, path)
    os.chmod("folder", 0o755)


def test_a_full_disk_gives_a_message():
    os.mkdir("folder")
    path = write("folder/g.ogden", "S -> a\n" + "// kept\n" * 2000)
    with Desktop() as desktop:
        desktop.start(path, preexec_fn=lambda: signal.signal(signal.SIGXFSZ, signal.SIG_IGN))
        resource.prlimit(desktop.app.pid, resource.RLIMIT_FSIZE, (8000, 8000))
        refuse_to_save(desktop, path)


main(globals(), at_once=3)
