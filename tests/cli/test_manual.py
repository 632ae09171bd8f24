"""The manual tells the truth: its commands run, its links lead somewhere, and its lecture builds."""
import os
import re
import shutil
from pathlib import Path

from harness import EXAMPLES, OGDEN, SOURCE, equal, main, ogden, run

PAGES = [SOURCE / "README.md", *sorted((SOURCE / "docs").rglob("*.md"))]


def test_the_commands_of_the_manual_run():
    n_commands = 0
    for page in PAGES:
        folder = Path(shutil.copytree(EXAMPLES, page.parent.name + "-" + page.stem))
        shutil.copy(SOURCE / "docs/lecture/source.md", folder / "lecture.md")
        for block in re.findall(r"^```sh\n(.*?)^```", page.read_text(), re.M | re.S):
            for command in re.findall(r"^ogden (?:.*\\\n)*.*", block, re.M):
                run("bash", "-o", "pipefail", "-c", command, cwd=folder, status=(0, 1),
                    env={**os.environ, "PATH": f"{OGDEN.parent}:{os.environ['PATH']}"})
                n_commands += 1
    assert n_commands > 40


def test_the_code_in_the_manual_compiles():
    flags = run("pkg-config", "--cflags", "json-glib-1.0", "gmp").stdout.split()
    listings = [code for page in PAGES for code in re.findall(r"^```c\n(.*?)^```", page.read_text(), re.M | re.S)]
    equal(len(listings), 2)
    for code in listings:
        run("cc", "-fsyntax-only", "-Wall", "-Werror", '-DGETTEXT_PACKAGE="ogden"', f"-I{SOURCE}/core",
            f"-I{SOURCE}/core/api", *flags, "-xc", "-", input=code)


def test_links_lead_to_files():
    for page in PAGES:
        prose = re.sub(r"^```.*?^```|`[^`]*`", "", page.read_text(), flags=re.M | re.S)
        for target in re.findall(r"\]\(([^)#:]+)[)#]", prose):
            assert (page.parent / target).exists(), f"{page.name} links to {target}"


def test_the_page_of_commands_has_every_command():
    text = (SOURCE / "docs/commands.md").read_text()
    for command in ogden("--internal-complete", "").stdout.split():
        assert f"`{command} " in text, command


def test_the_example_lecture_is_what_its_source_gives():
    ogden("notes", SOURCE / "docs/lecture/source.md", "-o", "lecture.md")
    equal(Path("lecture.md").read_text(), (SOURCE / "docs/lecture/lecture.md").read_text())


def test_every_example_reads_without_an_error():
    for example in sorted(EXAMPLES.glob("*.ogden")):
        assert ": error: " not in ogden("check", example).stderr
        assert re.match(r"// .+\n// .+\n", example.read_text()), f"{example.name} lacks its title or remark"


main(globals())
