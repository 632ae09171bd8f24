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


main(globals())
