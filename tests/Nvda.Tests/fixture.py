import array
import logging
import os
import subprocess
import tempfile
import threading
import unittest
from pathlib import Path

import config
import globalVars
import languageHandler
import nvwave
import synthDriverHandler
from logHandler import log

ROOT = Path(__file__).resolve().parents[2]
DRIVER_FOLDER = Path(os.environ["SAPIVOICES_ADD_ON"], "synthDrivers", "sapivoices")
PATIENCE = 30

# The native runtime reads the environment once, so every test shares this profile.
_profile = tempfile.TemporaryDirectory()
os.environ["SAPIVOICES_HOME"] = _profile.name


def said(voice, text, *options):
    """What the command line says, as the bytes of its samples."""
    command = [os.environ["SAPIVOICES_PROGRAM"], "say", "--voice", voice, "--output", "-", *options, "--", text]
    wave = subprocess.run(command, capture_output=True, check=True).stdout
    return wave[wave.index(b"data") + 8:]


def rms(audio):
    samples = array.array("h", audio)
    return (sum(sample * sample for sample in samples) / len(samples)) ** 0.5


class DriverFixture(unittest.TestCase):
    """A new user's NVDA, with our driver chosen."""

    def setUp(self):
        self.nvda_folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        globalVars.appArgs.configPath = str(self.nvda_folder)
        languageHandler.language = "mk"
        config.conf["speech"] = {}
        self.device = nvwave.device = nvwave.Device()
        self.indexes = []
        self.done = threading.Event()
        synthDriverHandler.synthIndexReached.handlers = [lambda synth, index: self.indexes.append((index, len(self.device.heard)))]
        synthDriverHandler.synthDoneSpeaking.handlers = [lambda synth: self.done.set()]
        self.logged = []
        handler = logging.Handler()
        handler.emit = lambda record: self.logged.append(handler.format(record))
        log.handlers = [handler]
        self.synth = synthDriverHandler.getSynthInstance("sapivoices")

    def tearDown(self):
        self.synth.terminate()

    def restart(self, new_user=False):
        self.synth.terminate()
        if new_user:
            config.conf["speech"] = {}
        self.synth = synthDriverHandler.getSynthInstance("sapivoices")

    def start(self, *sequence):
        self.device.heard.clear()
        self.indexes.clear()
        self.done.clear()
        self.synth.speak(list(sequence))

    def finish(self):
        self.assertTrue(self.done.wait(PATIENCE), f"NVDA was never told that speech is done. {self.logged}")
        return bytes(self.device.heard)

    def hear(self, *sequence):
        self.start(*sequence)
        return self.finish()

    def reached(self):
        return [index for index, _ in self.indexes]

    def assertSounds(self, heard, expected, message=None):
        """Compilers round differently, so the samples may differ by 1%."""
        self.assertEqual(len(heard), len(expected), message)
        self.assertGreater(rms(expected), 100, message)
        difference = array.array("i", map(int.__sub__, array.array("h", heard), array.array("h", expected)))
        self.assertLess((sum(step * step for step in difference) / len(difference)) ** 0.5, rms(expected) / 100, message)
