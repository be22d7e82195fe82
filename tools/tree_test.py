#!/usr/bin/env python3
"""Checks that need the whole checkout, which a Bazel test does not see."""

import hashlib
import os
import re
import subprocess
import unittest
from pathlib import Path

os.chdir(Path(__file__).resolve().parent.parent)
PAGES = [Path("README.md"), *sorted(Path("docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*).*?\n(.*?)^```", re.MULTILINE | re.DOTALL)
# Each folder may include only itself and those before it.
LAYERS = ["model", "engine", "strategies", "constraints", "io", "tools"]
SOURCES = [path for layer in LAYERS for end in ("cc", "h") for path in Path(layer).rglob(f"*.{end}")]


def prose(page: Path) -> str:
    return BLOCK.sub("", page.read_text())


def anchors(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def includes(source: Path) -> list[Path]:
    """The project's own, without those of protos."""
    paths = re.findall(r'^#include "(.*)(?<!\.pb)\.h"', source.read_text(), re.MULTILINE)
    return [Path(path + ".h") for path in paths if path.split("/")[0] in LAYERS]


class ManualTest(unittest.TestCase):
    def test_every_link_leads_somewhere(self) -> None:
        broken = []
        for page in PAGES:
            for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose(page)):
                target = page.parent / path if path else page
                if not target.exists() or (anchor and anchor not in anchors(target)):
                    broken.append(f"{page}: {path}#{anchor}")
        self.assertEqual(broken, [])

    def test_the_readme_lists_every_page(self) -> None:
        listed = re.findall(r"^\| \[.*?\]\((.*?)\)", PAGES[0].read_text(), re.MULTILINE)
        self.assertCountEqual(map(Path, listed), PAGES[1:])

    def test_quoted_code_is_real(self) -> None:
        files = [*Path("docs/examples").glob("*/*"), *SOURCES]
        real = {line for file in files if file.is_file() for line in file.read_text().splitlines()}
        quoted = {
            line
            for page in (Path("docs/custom-rules.md"), Path("docs/library.md"))
            for language, code in BLOCK.findall(page.read_text())
            for line in code.splitlines()
            if language in ("cpp", "starlark")
        }
        self.assertTrue(quoted)
        self.assertEqual(quoted - real, set())


class HouseTest(unittest.TestCase):
    public = {source for source in SOURCES if source.read_text().startswith("// Public.")}

    def test_other_workspaces_are_offered_just_the_public_headers(self) -> None:
        query = 'kind("source file", labels(hdrs, attr(visibility, "//visibility:public", //...)))'
        labels = subprocess.check_output(["tools/bazel/path/bazel", "query", query], text=True).split()
        self.assertEqual({Path(label[2:].replace(":", "/")) for label in labels}, self.public)

    def test_public_headers_and_examples_include_no_private_header(self) -> None:
        examples = (*Path("docs/examples").glob("*/*.cc"), *Path("testdata").glob("release-*/*/*.cc"))
        for source in (*self.public, *examples):
            self.assertEqual(set(includes(source)) - self.public, set(), source)

    def test_the_copies_of_the_release_are_unchanged(self) -> None:
        release = Path("testdata/release-0.1.0")
        digest = hashlib.sha256()
        for folder in ("custom_rule", "library", "methods"):
            for file in sorted((release / folder).iterdir()):
                digest.update(file.read_bytes())
        self.assertEqual(digest.hexdigest()[:16], "c49506823b280083", "Mend Slotmend, not the copies.")

    def test_proofs_read_no_hints(self) -> None:
        # These two only choose what to solve next.
        searches = ("neighbourhood_", "piecewise")
        folders = ("engine/exact/", "engine/explain/counting/")
        proofs = [path for path in SOURCES if str(path).startswith(folders)]
        self.assertTrue(proofs)
        for source in proofs:
            if not source.name.startswith(searches):
                self.assertNotRegex(source.read_text(), r"\bdomains\(\)|\bDomains\b", source)

    def test_only_those_who_write_problems_know_rules_by_name(self) -> None:
        rules = {
            name
            for source in Path("constraints").rglob("*.cc")
            for name in re.findall(r'^    \.name = "(\w+)",$', source.read_text(), re.MULTILINE)
        }
        self.assertGreater(len(rules), 70)
        # Words of messages that happen to name a rule too.
        plain_words = {"engine/explain/counting/causes.cc": {"unavailable"}}
        writers = {"constraints", "io", "generate", "oracle", "planted"}
        for source in SOURCES:
            if source.name.endswith("_test.cc") or writers & set(source.parts):
                continue
            code = re.sub(r'R"\(.*?\)"|//[^\n]*', "", source.read_text(), flags=re.DOTALL)
            words = set(re.findall(r'"(\w+)"', code)) - plain_words.get(str(source), set())
            self.assertEqual(rules & words, set(), source)

    def test_includes_point_down(self) -> None:
        for source in SOURCES:
            if source.name.endswith("_test.cc"):
                continue
            for header in includes(source):
                own, other = (LAYERS.index(path.parts[0]) for path in (source, header))
                self.assertLessEqual(other, own, f"{source} includes {header}")


if __name__ == "__main__":
    unittest.main()
