"""`ogden notes` turns the blocks of a Markdown file into figures."""
import os
import re
from pathlib import Path

from harness import equal, main, ogden, write

LECTURE = """# Trees

```ogden tree 'x*x'
E -> E*E | x
```

- In a list, on the same grammar:
  ~~~ogden words --max-length 3 --format text
  ~~~

````markdown
```ogden tree not-run
```
````
"""


def test_figures_stand_in_place_of_their_blocks():
    ogden("notes", write("in.md", LECTURE), "-o", "out/lecture 1.md")
    text = Path("out/lecture 1.md").read_text()
    name = re.search(r"tree-\w+\.svg", text)[0]
    equal(text, f"# Trees\n\n![Tree: x\\*x](lecture%201-figures/{name})\n\n- In a list, on the same grammar:\n"
                "  ```text\n  x\n  x*x\n  ```\n\n" + LECTURE[LECTURE.index("````"):])
    equal(Path("out/lecture 1-figures", name).read_text(),
          ogden("tree", "-", "x*x", "--format", "svg", input="E -> E*E | x\n").stdout)


def test_only_what_changed_is_made_again():
    def build(text):
        return ogden("notes", write("in.md", text), "-o", "out").stderr
    write("other", "E -> x")
    more = LECTURE + "```ogden compare other --max-length 3\n```\n"
    equal(build(more), "Figures: 3 made, 0 kept.\n")
    write("out/in-figures/mine.svg", "")
    equal(build("More words.\n" + more), "Figures: 0 made, 3 kept.\n")
    write("other", "E -> x | y")
    equal(build(more), "Figures: 1 made, 2 kept.\n")
    equal(build(LECTURE.replace("'x*x'", "x")), "Figures: 1 made, 1 kept.\n")
    equal(len(os.listdir("out/in-figures")), 3)


def test_errors_name_the_lines_of_the_notes_and_keep_the_old_output():
    broken = LECTURE + "```ogden tree a\nS -> a\n -> b\n```\n```ogden tre\n```\n```ogden draw\nS -> a\n"
    messages = ogden("notes", write("in.md", broken), "-o", write("out.md", "old"), status=2).stderr
    equal(re.findall(r"^in\.md:(\d+):\d+: error", messages, re.M), ["17", "15", "19", "21"])
    equal(Path("out.md").read_text(), "old")


def test_the_notes_are_never_their_own_output():
    ogden("notes", write("in.md", LECTURE), "-o", ".", status=2)
    equal(Path("in.md").read_text(), LECTURE)


def test_a_file_from_windows_gives_the_same():
    Path("windows.md").write_bytes(LECTURE.replace("\n", "\r\n").encode("utf-8-sig"))
    ogden("notes", "windows.md", "-o", "a/out.md")
    ogden("notes", write("plain.md", LECTURE), "-o", "b/out.md")
    equal(Path("a/out.md").read_text(), Path("b/out.md").read_text())


def convert(text, status=0):
    """The notes with FIGURE for the name of each figure, or the messages if they fail."""
    messages = ogden("notes", write("in.md", text), "-o", "out.md", status=status).stderr
    return messages if status else re.sub(r"out-figures/\w+-\w+\.svg", "FIGURE", Path("out.md").read_text())


def test_a_block_stays_in_its_list_item_or_quotation():
    equal(convert("1. ```ogden words --format text\n   S -> a | b\n   ```\n2. Next\n"),
          "1. ```text\n   a\n   b\n   ```\n2. Next\n")
    equal(convert("> - ```ogden words --format text\n>   S -> a\n>\n>   S -> b\n>   ```\n"),
          "> - ```text\n>   a\n>   b\n>   ```\n")


def test_a_block_in_a_comment_or_in_code_is_only_text():
    block = "```ogden nonsense\n```\n"
    for text in (f"<!--\n{block}\n{block}-->\n", f"<pre>\n{block}</pre>\n", "Type:\n\n    ```ogden nonsense\n    ```\n",
                 f"- ````\n  {block.replace(chr(10), chr(10) + '  ')}````\n", f"<div>\n<!--\n{block}-->\n</div>\n"):
        equal(convert(text), text)


def test_a_block_directly_inside_a_tag_is_a_figure():
    equal(convert("<details>\n<summary>Answer</summary>\n```ogden tree a\nS -> a\n```\n</details>\n"),
          "<details>\n<summary>Answer</summary>\n![Tree: a](FIGURE)\n</details>\n")


def test_a_block_that_ends_with_its_quotation_is_not_closed():
    for after in ("", "\nText\n", "```\n"):
        assert "in.md:1:1: error: This block is never closed." in convert("> ```ogden\n> S -> a\n" + after, status=2)


def test_an_argument_may_start_with_a_hash():
    for command, word in (("#a", "#a"), ("#", "#"), ("# --tidy", "#"), ("'#a'", "#a"), ("#a # it's a comment", "#a")):
        equal(convert(f'```ogden tree {command}\nS -> "#" | "#" "a"\n```\n'), f"![Tree: {word}](FIGURE)\n")


def test_a_caption_and_alt_text_do_not_remake_the_figure():
    block = "> ```ogden tree a {}\n> S -> a\n> ```\n"
    equal(convert(block.format("--alt 'S [over] a' --figure-caption='The *only* tree'")),
          "> ![S \\[over\\] a](FIGURE)\\\n> The *only* tree\n")
    equal(ogden("notes", write("in.md", block.format("")), "-o", "out.md").stderr, "Figures: 0 made, 1 kept.\n")
    equal(convert("```ogden words --format text --figure-caption Words\nS -> a\n```\n"), "```text\na\n```\n\nWords\n")
    assert "--alt needs a value" in convert(block.format("--alt"), status=2)


def test_the_first_document_can_be_a_file():
    notes = "```ogden --file g.ogden\n```\n```ogden words --format text\n```\n"
    for letter in "ab":
        write("g.ogden", f"S -> {letter}")
        assert convert(notes).endswith(f"(FIGURE)\n```text\n{letter}\n```\n")
    assert "must be empty" in convert("```ogden --file g.ogden\nS -> a\n```\n", status=2)


def test_a_rejected_word_is_shown_only_on_purpose():
    block = "```ogden tree {}\nS -> ab\n```\n"
    assert "Add --rejected" in convert(block.format("aa"), status=2)
    assert "nothing is rejected" in convert(block.format("ab --rejected"), status=2)
    equal(convert(block.format("aa --rejected")), "![Tree: aa](FIGURE)\n")
    equal(convert(block.format("aa --rejected --format text")),
          "```text\n" + ogden("tree", "-", "aa", "--caption", input="S -> ab", status=1).stdout + "```\n")
    convert(block.format("aa --rejected --format tex"))
    assert "not in the language" in next(Path("out-figures").iterdir()).read_text()


def test_other_formats_are_left_to_pandoc():
    for name in ("notes.pdf", "notes.html", "new/notes.tex"):
        assert "pandoc" in ogden("notes", write("in.md", LECTURE), "-o", name, status=2).stderr
    equal(os.listdir(), ["in.md"])


main(globals())
