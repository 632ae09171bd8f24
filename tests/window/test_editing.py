"""Uses the editor and the help with real keys and clicks."""
import re
from pathlib import Path

from desktop import Desktop, wait_for
from harness import SOURCE, equal, main, ogden, russian, write


def test_replacing_all_is_one_step_to_undo():
    text = "S -> aSb | ab | A\nA -> a"
    with Desktop() as desktop:
        desktop.start(write("g.ogden", text))
        desktop.keys("ctrl+h")
        desktop.type("a\tc")
        desktop.keys("ctrl+Return")
        desktop.await_texts("S -> cSb | cb | A\nA -> c")
        desktop.keys("Escape", "ctrl+z")
        desktop.await_texts(text)


def test_finding_goes_round_the_matches_and_leaves_one_selected():
    with Desktop() as desktop:
        desktop.start(write("g.ogden", "S → aSb | ab | a"))
        desktop.keys("ctrl+f")
        desktop.type("a")
        desktop.keys("shift+Return", "Return", "Return", "Escape")
        desktop.type("c")
        desktop.await_texts("S → aSb | cb | a")


def test_renaming_refuses_a_taken_name_and_is_one_step_to_undo():
    text = "S -> aSb | A\nA -> c"
    with Desktop() as desktop:
        desktop.start(write("g.ogden", text))
        desktop.keys("ctrl+1", "F2", "A", "Return", "ctrl+a")
        desktop.type("Pair")
        desktop.keys("Return")
        desktop.await_texts("Pair -> a Pair b | A\nA -> c")
        desktop.keys("ctrl+z")
        desktop.await_texts(text)


def test_completion_takes_only_the_keys_that_choose():
    with Desktop() as desktop:
        desktop.start(write("g.ogden", "Expr -> x\n"))
        desktop.keys("ctrl+1", "ctrl+End")
        desktop.type("Ex\t -> Ex")
        desktop.keys("Return")
        desktop.type("%st")
        desktop.keys("Down", "Return")
        desktop.type("Ex\t")
        desktop.await_texts("Expr -> x\nExpr -> Ex\n%start Expr")


def test_the_buttons_type_their_signs_with_spaces():
    with Desktop() as desktop:
        desktop.start(write("g.ogden", "S"))
        desktop.keys("ctrl+1", "End", "Tab", "space", "a", "Tab", "Tab", "space", "Tab", "Tab", "Tab", "space")
        desktop.await_texts("S → a | ε")


def test_the_size_of_the_text_is_remembered():
    with Desktop() as desktop:
        desktop.start(write("g.ogden", "S -> a"))
        desktop.keys("ctrl+1", "ctrl+plus", "ctrl+plus", "ctrl+plus", "ctrl+minus", "ctrl+3", "ctrl+plus")
        desktop.quit()
        assert "editor-zoom=2" in (desktop.home / ".config/ogden/settings.ini").read_text()


def test_a_name_with_a_colon_is_a_file_and_a_uri_still_opens():
    first, second = write("hw1:task2.ogden", "S -> a"), write("two words.ogden", "S -> b")
    with Desktop() as desktop:
        desktop.start("hw1:task2.ogden")
        desktop.await_title(Path(first).name)
        desktop.await_texts("S -> a")
        desktop.quit()
        desktop.start(Path(second).resolve().as_uri())
        desktop.await_texts("S -> a", "S -> b")


def test_a_tab_is_named_after_its_content_and_so_is_its_file():
    with Desktop() as desktop:
        desktop.start()
        desktop.keys("ctrl+t")
        desktop.await_title("New document")
        for text, title in (("S ->   aSb | c", "S → aSb | c"), ("p -> q : a, Z -> AZ", "Pushdown automaton"),
                            ("// Homework 4: a/b", "Homework 4: a/b")):
            desktop.keys("ctrl+a")
            desktop.type(text)
            desktop.await_title(f"• {title} –")
        desktop.keys("ctrl+s")
        desktop.await_title("Save")
        desktop.settle()
        desktop.keys("ctrl+a", "ctrl+c", "Escape")
        equal(desktop.clipboard().decode(), "homework-4-a-b.ogden")


def test_help_follows_links_searches_and_goes_back():
    with Desktop() as desktop:
        desktop.start()
        desktop.keys("F1")
        desktop.await_title("The manual – Ogden Help")
        desktop.keys("Tab", "Return")
        desktop.await_title("How to type")
        desktop.keys("ctrl+f")
        desktop.type("doctype")
        desktop.await_title("Search results")
        desktop.keys("Return", "Return")
        desktop.await_title("JFLAP files")
        desktop.keys("alt+Left", "alt+Left")
        desktop.await_title("How to type")
        desktop.keys("Escape")
        desktop.await_title("Ambiguous expressions")


def test_help_is_in_the_language_of_the_user():
    with Desktop(**russian()) as desktop:
        desktop.start()
        desktop.keys("F1")
        desktop.await_title("Руководство")


def test_each_page_that_an_index_names_is_in_the_program():
    bundled = (SOURCE / "ui/help/manual.gresource.xml").read_text()
    for index in (SOURCE / "docs").rglob("index.md"):
        for target in re.findall(r"\]\(([^)#]+)", index.read_text()):
            assert f">{(index.parent / target).resolve().relative_to(SOURCE / 'docs')}<" in bundled, target


def test_a_translation_has_the_headings_of_its_original():
    def levels(page):
        return re.findall(r"^#+ ", re.sub(r"^```.*?^```", "", page.read_text(), flags=re.M | re.S), re.M)
    for index in (SOURCE / "docs").glob("*/index.md"):
        for page in index.parent.glob("*.md"):
            equal((page.name, levels(page)), (page.name, levels(SOURCE / "docs" / page.name)))


def test_the_examples_of_the_notation_guide_read_without_a_remark():
    for guide in (SOURCE / "docs").rglob("notation-guide.md"):
        for example in re.findall(r"^```\n(.*?)^```", guide.read_text(), re.M | re.S):
            equal(ogden("check", "-", input=example).stderr, "")


def test_the_card_of_the_first_start_leaves_the_focus_alone_and_can_be_closed():
    with Desktop() as desktop:
        desktop.start()
        settings = desktop.home / ".config/ogden/settings.ini"
        desktop.keys("ctrl+End")
        desktop.type("E -> y")
        wait_for(lambda: any(tab["first"]["text"].endswith("E -> y") for tab in desktop.drafts()), "the typed rule")
        # With a blank text there are no links between the seven buttons and the card.
        desktop.keys("ctrl+a", "BackSpace", *["Tab"] * 8, "space")
        wait_for(lambda: settings.exists() and "welcome=false" in settings.read_text(), "the card closed")


main(globals())
