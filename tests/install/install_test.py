"""Installs the build in FLOWREL_BUILD to a scratch folder, and runs the manual's own programs against it."""
import gzip
import json
import os
import pathlib
import re
import shutil
import subprocess
import tempfile
import unittest

DOCS = pathlib.Path(__file__).resolve().parents[2] / "docs"


def code_block(page, language):
    return re.search(rf"```{language}\n(.*?)```", (DOCS / page).read_text(), re.DOTALL)[1]


class InstalledCopy(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.scratch = pathlib.Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.prefix = cls.scratch / "prefix"
        cls.examples = cls.prefix / "share/flowrel/examples"
        cls.output("cmake", "--install", os.environ["FLOWREL_BUILD"], "--prefix", cls.prefix)

    @classmethod
    def output(cls, *command, folder=None):
        environment = os.environ | {"PATH": f"{cls.prefix}/bin:{os.environ['PATH']}", "QT_QPA_PLATFORM": "offscreen"}
        done = subprocess.run(command, cwd=folder or cls.scratch, env=environment, capture_output=True, text=True)
        if done.returncode != 0:
            raise AssertionError(f"{command} failed:\n{done.stdout}{done.stderr}")
        return done.stdout

    def test_the_library_builds_the_manuals_program(self):
        (self.scratch / "CMakeLists.txt").write_text(code_block("library.md", "cmake"))
        (self.scratch / "main.cpp").write_text(code_block("library.md", "cpp"))
        self.output("cmake", "-G", "Ninja", "-B", "consumer", f"-DCMAKE_PREFIX_PATH={self.prefix}")
        self.output("cmake", "--build", "consumer")
        self.assertEqual(self.output("consumer/two_links"), code_block("library.md", "text"))

    def test_the_library_reads_files_and_runs_studies_and_rules(self):
        folder = self.scratch / "studies"
        folder.mkdir()
        (folder / "CMakeLists.txt").write_text(code_block("library.md", "cmake").replace("engine)", "files)")
                                               .replace("REQUIRED", "REQUIRED COMPONENTS files"))
        (folder / "main.cpp").write_text(code_block("library.md", r"c\+\+"))
        self.output("cmake", "-G", "Ninja", "-B", "made", f"-DCMAKE_PREFIX_PATH={self.prefix}", folder=folder)
        self.output("cmake", "--build", "made", folder=folder)
        self.assertEqual(self.output(folder / "made/two_links", self.examples / "bridge.flowrel"),
                         code_block("library.md", "console"))

    def test_just_the_public_headers_are_installed(self):
        self.assertEqual(sorted(header.name for header in (self.prefix / "include").rglob("*.h")),
                         ["analysis.h", "files.h", "message.h", "network.h", "rules.h", "studies.h", "validation.h"])

    def test_the_programs_run(self):
        answer = json.loads(self.output("flowrel-cli", "solve", self.examples / "bridge.flowrel", "--json"))
        self.assertAlmostEqual(answer["reliability"], 0.611415, places=12)
        self.assertRegex(self.output("flowrel", "--version"), r"\d+\.\d+\.\d+")

    def test_the_worked_examples_print_what_they_say(self):
        page = (DOCS / "examples.md").read_text()
        sessions = re.findall(r"```console\n(.*?)```", page, re.DOTALL)
        self.assertEqual(len(sessions), 4)
        folder = self.scratch / "worked"
        shutil.copytree(self.examples, folder)
        for session in sessions:
            for command, lines in re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:[^$].*\n)*)", session, re.MULTILINE):
                printed = self.output("sh", "-c", command, folder=folder)
                for line in lines.splitlines():
                    self.assertIn(line, printed)

    def test_the_manual_page_has_every_command(self):
        page = gzip.decompress((self.prefix / "share/man/man1/flowrel-cli.1.gz").read_bytes()).decode()
        listed = self.output("flowrel-cli", "--help").split("Commands:")[1].split("Examples:")[0]
        commands = re.findall(r"^  (\S+)", listed, re.MULTILINE)
        self.assertIn("solve", commands)
        for command in commands:
            self.assertIn(f".B {command}\n", page.replace("\\-", "-"))


if __name__ == "__main__":
    unittest.main()
