#!/usr/bin/env python3
"""tools/run in a scratch checkout, on a machine whose Bazel, apt and sudo are fakes."""

import os
import pty
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

TOOLS = Path(__file__).resolve().parent
SCRIPTS = ("run", "packages.sh", "progress.sh", "bazel/path/bazel")
REAL_PROGRAMS = ("bash", "cat", "cut", "dirname", "env", "realpath", "sleep", "stty", "tail", "true")
PACKAGES = re.search(r'\[build\]="(.*?)"', (TOOLS / "packages.sh").read_text(), re.DOTALL)[1].split()

UP_TO_DATE = """
echo "Loading: 0 packages loaded" >&2
echo "[0 / 1] [Prepa] BazelWorkspaceStatusAction stable-status.txt" >&2
echo "[90 / 200] checking cached actions" >&2
echo "INFO: Build completed successfully, 1 total action" >&2
"""
COMPILING = 'echo "[7 / 1,200] Compiling model/problem.cc; 3s processwrapper-sandbox" >&2\n'


class RunTest(unittest.TestCase):
    def setUp(self):
        self.root = Path(self.enterContext(tempfile.TemporaryDirectory())) / "a checkout"
        for script in SCRIPTS:
            (self.root / "tools" / script).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(TOOLS / script, self.root / "tools" / script)
        self.fake("bazel-bin/slotmend", 'echo "ran $*"; cat')
        self.fake("bin/sudo", 'exec "$@"')
        self.install(PACKAGES)
        for program in REAL_PROGRAMS:
            (self.root / "bin" / program).symlink_to(shutil.which(program))

    def fake(self, name, code):
        path = self.root / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(f"#!/usr/bin/env bash\n{code}\n")
        path.chmod(0o755)

    def install(self, packages):
        self.fake("bin/dpkg-query", f"printf 'installed %s\\n' {' '.join(packages)}")

    def bazel(self, version, code, name="bin/bazel"):
        self.fake(name, f'[[ $1 != --version ]] || {{ echo "bazel {version}"; exit; }}\n{code}')

    def run_script(self, code=0, stderr=subprocess.PIPE):
        """Returns standard error."""
        done = subprocess.run(
            [self.root / "tools/run", "rules"],
            env={"PATH": f"{self.root}/bin:{self.root}/later", "TERM": "xterm"},
            input="input\n",
            stdout=subprocess.PIPE,
            stderr=stderr,
            text=True,
            timeout=60,
        )
        self.assertEqual(done.returncode, code, done.stderr)
        self.assertEqual(done.stdout, "" if code else "ran rules\ninput\n")
        return done.stderr

    def run_on_terminal(self):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        self.run_script(stderr=terminal)
        os.write(terminal, b"END")
        shown = b""
        while not shown.endswith(b"END"):
            shown += os.read(screen, 4096)
        return shown.decode().removesuffix("END")

    def test_is_silent_with_nothing_to_do(self):
        self.bazel("4.2.3", UP_TO_DATE)
        self.assertEqual(self.run_script(), "")
        self.assertEqual(self.run_on_terminal(), "")

    def test_a_terminal_gets_one_line_which_is_then_erased(self):
        self.bazel("4.2.3", COMPILING + "sleep 2.5")
        shown = self.run_on_terminal()
        times = re.findall(r"\((0:\d\d)\), step 7 of 1,200: Compiling model/problem.cc\033", shown)
        self.assertGreater(len(set(times)), 1, shown)
        self.assertNotIn("\n", shown)
        self.assertTrue(shown.endswith("\r\033[K"), shown)

    def test_a_log_gets_a_line_now_and_then(self):
        self.bazel("4.2.3", COMPILING * 50 + "sleep 12")
        self.assertRegex(self.run_script(), r"\ABuilding Slotmend \(0:1\d\), step 7 of .*\.cc\n\Z")

    def test_a_failed_build_is_shown_in_full(self):
        error = "printf 'a.cc:1: err'; sleep 1.5; printf 'or\\n    ^~~\\nFAILED'; exit 1"
        self.bazel("4.2.3", COMPILING + error)
        self.assertEqual(self.run_script(code=1), "a.cc:1: error\n    ^~~\nFAILED\n")

    def test_installing_shows_progress_and_waits_for_no_service(self):
        self.install(set(PACKAGES) - {"g++"})
        self.bazel("4.2.3", UP_TO_DATE)
        service = f"while [[ -d '{self.root}' ]]; do sleep 1; done &"
        self.fake("bin/apt-get", f"echo 'pmstatus:g++:amd64:41.6667:Unpacking g++'; {service}")
        shown = self.run_on_terminal()
        self.assertIn("Installing missing Debian packages: g++\r\n", shown)
        self.assertRegex(shown, r"Installing \(0:\d\d\), 41%: Unpacking g\+\+")

    def test_a_failed_installation_is_shown_in_full(self):
        self.install(set(PACKAGES) - {"g++"})
        self.fake("bin/apt-get", '[[ $1 == update ]] || { echo "E: No space" >&2; exit 100; }')
        self.assertIn(
            "E: No space\nCould not install them. As root, run: apt-get install g++\n",
            self.run_script(code=1),
        )

    def test_debians_bazel_wins_over_a_newer_one(self):
        self.bazel("8.1.0", "exit 1")
        self.bazel("no_version", UP_TO_DATE, name="later/bazel-4")
        self.assertEqual(self.run_script(), "")

    def test_bazel_4_is_found_behind_a_newer_one(self):
        self.bazel("8.1.0", "exit 1")
        self.bazel("4.2.3", UP_TO_DATE, name="later/bazel")
        self.assertEqual(self.run_script(), "")

    def test_bazelisk_is_told_the_version(self):
        shutil.copy(TOOLS.parent / ".bazeliskrc", self.root)
        self.bazel("$(source ./.bazeliskrc && echo $USE_BAZEL_VERSION)", UP_TO_DATE)
        self.assertEqual(self.run_script(), "")

    def test_a_wrong_or_missing_bazel_is_named(self):
        self.assertIn("needs Bazel 4.\nNo bazel is installed.\n", self.run_script(code=1))
        self.bazel("8.1.0", UP_TO_DATE)
        self.assertRegex(self.run_script(code=1), r"needs Bazel 4.\n.*/bin/bazel is bazel 8.1.0.\n")


if __name__ == "__main__":
    unittest.main()
