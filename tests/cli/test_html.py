"""Steps through an exported page in a real browser."""
import os
import re
import shutil
from pathlib import Path

from harness import Skip, equal, main, ogden, run

# After each thing that a student does, this notes the counter and which steps show.
STUDENT = """<script>
const seen = [], part = id => document.getElementById(id);
function act(action) {
  action();
  const shown = [...document.querySelectorAll('section')].flatMap((s, i) => s.offsetHeight > 0 ? [i + 1] : []);
  seen.push(part('count').value + '=' + shown);
}
const press = key => () => dispatchEvent(new KeyboardEvent('keydown', {key}));
[() => 0, () => part('next').click(), press('ArrowRight'), () => part('back').click(), press('End'),
 press('ArrowRight'), () => { part('slider').value = 2; part('slider').dispatchEvent(new Event('input')) }]
  .forEach(act);
document.title = seen.join(';') + ';' + window.ran;
</script>"""


def test_a_student_steps_through_with_no_ogden():
    browser = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if browser is None:
        raise Skip("no Chromium")
    symbol = "<script>window.ran=1</script>"
    ogden("derive", "-", f"a a {symbol}", "-o", "steps.html", input=f'S -> "a" S | T\nT -> "{symbol}"')
    page = Path("steps.html").read_text()
    assert not re.search(r'\b(src|href)=(?!.#)|url\(|@import', page)
    Path("visit.html").write_text(page + STUDENT)
    dom = run(browser, "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
              "--disable-background-networking", "--disable-component-update", "--user-data-dir=profile",
              *(["--no-sandbox"] if os.geteuid() == 0 else []), "--dump-dom", Path("visit.html").resolve().as_uri(),
              env={**os.environ, "HOME": os.getcwd()}).stdout
    last = page.count("<section>")
    assert last >= 4
    equal(re.search("<title>(.*?)</title>", dom)[1].split(";"),
          [f"{step} / {last}={step}" for step in (1, 2, 3, 2, last, last, 2)] + ["undefined"])


def test_the_page_takes_the_theme():
    def page(*options):
        return ogden("derive", "-", "aa", "--format", "html", *options, input="S -> aS | a").stdout
    assert "color-scheme:light}body{color:#000000;background:#ffffff}" in page()
    assert "color-scheme:dark}body{color:#ececec;background:#1e1e1e}" in page("--theme", "dark")


main(globals())
