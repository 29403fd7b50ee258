import os
import subprocess

import config
from autoSettingsUtils.driverSetting import BooleanDriverSetting, DriverSetting
from fixture import DriverFixture, said


class SettingsTests(DriverFixture):
    def carry(self, name, text):
        path = self.nvda_folder / "sapivoices" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")

    def test_the_dialog_offers_every_setting_of_the_command_line(self):
        listed = subprocess.run([os.environ["SAPIVOICES_PROGRAM"], "config"], capture_output=True, text=True, check=True).stdout
        own = [f"engine_{line.split()[0]}" for line in listed.splitlines()]
        self.assertEqual([setting.id for setting in self.synth.supportedSettings], ["voice", "rate", "rateBoost", "pitch", "volume", *own])

    def test_every_choice_in_the_dialog_can_be_spoken_with(self):
        for setting in self.synth.supportedSettings:
            if type(setting) is not DriverSetting:
                continue
            choices = getattr(self.synth, f"available{setting.id.capitalize()}s")
            self.assertIn(getattr(self.synth, setting.id), choices)
            for choice in choices.values():
                setattr(self.synth, setting.id, choice.id)
                self.assertTrue(any(self.hear("1")), choice)
                self.assertEqual(getattr(self.synth, setting.id), choice.id)

    def test_settings_change_the_speech_and_survive_a_restart(self):
        digits = next(setting for setting in self.synth.supportedSettings if setting.id == "engine_digits")
        self.assertIsInstance(digits, BooleanDriverSetting)
        self.synth.voice, self.synth.engine_digits, self.synth.engine_punctuation, self.synth.engine_boost = "th-female", True, "all", "2"
        self.restart()
        self.assertSounds(self.hear("125, 3"), said("th-female", "125, 3", "--digits", "--punctuation", "all", "--rate", "2"))

    def test_cancelling_the_dialog_undoes_a_change(self):
        usual = self.hear("125")
        self.synth.engine_digits = True
        self.assertNotEqual(self.hear("125"), usual)
        self.synth.loadSettings()
        self.assertEqual(self.hear("125"), usual)

    def test_a_saved_voice_or_value_that_is_gone_costs_no_speech(self):
        usual = self.hear("Да")
        config.conf["speech"]["sapivoices"].update(voice="klingon", engine_punctuation="plenty")
        self.synth.loadSettings()
        self.assertEqual(self.hear("Да"), usual)
        self.assertIn("punctuation must be one of", str(self.logged))

    def test_a_portable_copy_carries_its_dictionary_and_first_settings(self):
        self.carry("dictionaries/mk.txt", "куќа\tдом\nbad line\n")
        self.carry("settings.txt", "version = 1\nboost = 1.1\n")
        self.restart(new_user=True)
        self.assertIn("1.1", self.synth.availableEngine_boosts)
        self.assertSounds(self.hear("куќа"), said("mk", "дом", "--rate", "1.1"))
        self.assertIn("line 2 is skipped", str(self.logged))

    def test_the_log_setting_silences_the_engines_reports(self):
        self.carry("dictionaries/mk.txt", "bad line\n")
        self.restart()
        self.synth.engine_log = "off"
        self.hear("куќа")
        self.assertEqual(self.logged, [])
