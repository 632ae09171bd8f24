"""Ogden works where it is installed, and its files pass the desktop's validators."""
import json
import os
import shutil
from pathlib import Path

from desktop import Desktop
from harness import BUILD, SANITIZED, SOURCE, Skip, equal, main, run, russian


def install():
    """Returns the prefix, in a folder that the build knows nothing of."""
    if SANITIZED:
        raise Skip("what is installed is the plain build")
    run("meson", "install", "-C", BUILD, "--no-rebuild", "--destdir", Path("root").resolve())
    return next(Path("root").resolve().rglob("bin/ogden")).parents[1]


def use(prefix):
    run("glib-compile-schemas", "--strict", prefix / "share/glib-2.0/schemas")
    example = prefix / "share/ogden/examples/10-expressions.ogden"
    run(prefix / "bin/ogden", "tree", example, "x+x", "-o", "tree.svg")
    assert "</svg>" in Path("tree.svg").read_text()
    assert "2 дерева" in run(prefix / "bin/ogden", "parse", example, "x+x+x", env={**os.environ, **russian()}).stdout
    with Desktop() as desktop:
        desktop.start(program=prefix / "bin/ogden")
        equal(Path(f"/proc/{desktop.app.pid}/exe").resolve(), prefix / "libexec/ogden/ogden-desktop")
        desktop.await_command("ogden tree - 'x+x*x'")


def test_the_installed_programs_work():
    use(install())


def test_the_package_works():
    if SANITIZED or not shutil.which("dpkg-deb"):
        raise Skip("it needs dpkg and the plain build")
    if BUILD.parent.name == "build-modern":
        raise Skip("the package is built against Debian's libraries")
    package = run(SOURCE / "tools/package.sh", "package", BUILD).stdout.strip()
    assert "libadwaita-1-0" in run("dpkg-deb", "--field", package, "Depends").stdout
    run("dpkg-deb", "--extract", package, "root")
    use(next(Path("root").resolve().rglob("bin/ogden")).parents[1])


def test_a_program_builds_against_the_library():
    prefix = install()
    description = next(prefix.rglob("ogden.pc"))
    flags = run("pkg-config", f"--define-variable=prefix={prefix}", "--cflags", "--libs", description).stdout.split()
    run("cc", "-std=c99", "-Wall", "-Wpedantic", "-Werror", SOURCE / "tests/install/count-trees.c", *flags,
        f"-Wl,-rpath,{description.parents[1]}", "-o", "program")
    equal(json.loads(run("./program", "S -> SS | a", "aaaa").stdout)["results"][0]["trees"], "5")
    run("./program", "S -> SS | a", "b", status=1)
    assert "document:1:" in run("./program", 'S -> "a', "a", status=2).stdout
    run("cc", SOURCE / "tests/install/check-arguments.c", *flags, f"-Wl,-rpath,{description.parents[1]}", "-o", "check")
    status, unset, off, on = run("./check").stdout.splitlines()
    assert status == "2" and unset == off != on
    symbols = run("nm", "-D", "--defined-only", "--format=just-symbols", description.parents[1] / "libogden.so").stdout
    equal(symbols.split(), ["ogden_doc_free", "ogden_doc_read", "ogden_doc_run", "ogden_free", "ogden_version"])


def test_the_desktop_files_are_valid():
    share = install() / "share"
    equal(run("desktop-file-validate", share / "applications/org.ogden.Ogden.desktop").stdout, "")
    # The project has no home page to name.
    findings = run("appstreamcli", "validate", "--no-net", share / "metainfo/org.ogden.Ogden.metainfo.xml",
                   status=(0, 3)).stdout.splitlines()
    equal([line for line in findings if line.startswith(("E:", "W:")) and "url-homepage-missing" not in line], [])
    assert any(line.startswith(("✔", "✘", "Validation")) for line in findings)
    for icon in ("scalable/apps/org.ogden.Ogden.svg", "symbolic/apps/org.ogden.Ogden-symbolic.svg"):
        run("rsvg-convert", share / "icons/hicolor" / icon, "-o", "icon.png")
    equal(run("groff", "-man", "-Tutf8", "-ww", "-z", share / "man/man1/ogden.1").stderr, "")
    run("update-mime-database", share / "mime")
    for name, kind in (("g.ogden", "text/x-ogden"), ("g.jff", "application/x-jflap+xml")):
        Path(name).write_text("text")
        assert kind in run("gio", "info", "-a", "standard::content-type", name,
                           env={**os.environ, "XDG_DATA_DIRS": str(share)}).stdout


def test_the_shell_completes():
    prefix = install()
    script = f"""source {prefix}/share/bash-completion/completions/ogden
                 COMP_WORDS=(ogden convert g --to mi) COMP_CWORD=4
                 $(complete -p ogden | sed "s/.*-F //") mi
                 echo ${{COMPREPLY[@]}}"""
    equal(run("bash", "-c", script, env={**os.environ, "PATH": f"{prefix}/bin:{os.environ['PATH']}"}).stdout.split(),
          ["min-dfa"])


main(globals(), at_once=2)
