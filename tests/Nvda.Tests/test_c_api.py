import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from fixture import DRIVER_FOLDER, ROOT


class CApiTests(unittest.TestCase):
    def run_c(self, source, *arguments):
        with tempfile.TemporaryDirectory() as folder:
            build = ["clang", "-Wall", "-Wextra", "-Werror", "-x", "c", "-", f"-I{ROOT / 'CApi'}", "-o", f"{folder}/client"]
            libraries = [f"-L{DRIVER_FOLDER}", f"-Wl,-rpath,{DRIVER_FOLDER}", "-lsapivoices", "-lm"]
            subprocess.run(build + libraries, input=source.encode(), check=True)
            return subprocess.run([f"{folder}/client", *arguments], cwd=DRIVER_FOLDER, stdout=subprocess.PIPE, check=True).stdout

    def test_a_c_client_that_traps_floating_point_faults_speaks_and_is_refused_its_mistakes(self):
        self.run_c(Path(__file__).with_name("client.c").read_text(encoding="utf-8"), "VoiceData")

    def test_the_documented_sample_speaks(self):
        sample = re.search(r"```c\n(.*?)```", (ROOT / "docs" / "c-api.md").read_text(encoding="utf-8"), re.DOTALL)[1]
        self.assertGreater(len(self.run_c(sample)), 10_000)
