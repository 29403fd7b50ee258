import shutil
import threading
from unittest import mock

from fixture import DRIVER_FOLDER, PATIENCE, DriverFixture, rms
from speech.commands import BreakCommand, IndexCommand

LONG_TEXT = "Добар ден на сите. " * 2000


class PlaybackTests(DriverFixture):
    def start_until_the_device_is_full(self, *sequence):
        self.device.room = 8000
        self.start(*sequence)
        self.assertTrue(self.device.is_full.wait(PATIENCE))

    def test_each_index_comes_once_after_the_words_before_it(self):
        heard = self.hear(IndexCommand(1), "Еден.", IndexCommand(2), IndexCommand(3), "Два, три.", IndexCommand(4))
        self.assertEqual(self.reached(), [1, 2, 3, 4])
        first, second, third, last = (place for _, place in self.indexes)
        self.assertLess(first, len(heard) / 10)
        self.assertEqual(second, third)
        self.assertGreater(min(rms(heard[:second]), rms(heard[third:last])), 300)
        self.assertLess(rms(heard[last:] + bytes(2)), rms(heard[third:last]) / 4)

    def test_indexes_come_even_when_nothing_is_audible(self):
        for sequence in [], [" "], [BreakCommand(100)]:
            self.restart()
            self.assertFalse(any(self.hear(*sequence, IndexCommand(7))))
            self.assertEqual(self.reached(), [7])

    def test_queued_utterances_are_all_spoken_before_done(self):
        alone = self.hear("Добар ден.")
        self.start_until_the_device_is_full("Добар ден.", IndexCommand(1))
        self.synth.speak(["Добар ден.", IndexCommand(2)])
        self.device.make_room()
        self.assertEqual(self.finish(), alone * 2)
        self.assertEqual(self.reached(), [1, 2])

    def test_cancel_stops_the_sound_at_once_and_drops_what_waits(self):
        expected = self.hear("Не.")
        self.start_until_the_device_is_full(LONG_TEXT, IndexCommand(1))
        self.synth.speak([LONG_TEXT, IndexCommand(2)])
        stops, before = self.device.stops, len(self.device.heard)
        self.synth.cancel()
        self.assertGreater(self.device.stops, stops)
        self.device.make_room()
        self.synth.speak(["Не.", IndexCommand(3)])
        self.assertEqual(self.finish()[before:], expected)
        self.assertEqual(self.reached(), [3])

    def test_a_storm_of_interruptions_ends_in_whole_speech(self):
        expected = self.hear("Не.")
        for _ in range(300):
            self.synth.speak([LONG_TEXT])
            self.synth.cancel()
        self.assertTrue(self.hear("Не.").endswith(expected))

    def test_a_pause_holds_the_sound_and_loses_none(self):
        expected = self.hear("Добар ден на сите.")
        self.start_until_the_device_is_full("Добар ден на сите.")
        self.synth.pause(True)
        self.assertTrue(self.device.is_paused)
        self.device.make_room()
        self.assertFalse(self.done.wait(0.2))
        self.synth.pause(False)
        self.assertFalse(self.device.is_paused)
        self.assertEqual(self.finish(), expected)

    def test_a_pause_before_the_first_sound_holds_too_until_a_cancel(self):
        self.synth.pause(True)
        self.start("Да.")
        self.assertFalse(self.done.wait(0.2))
        self.assertEqual(self.device.heard, b"")
        self.synth.cancel()
        self.assertGreater(rms(self.hear("Да.")), 300)

    def test_indexes_come_without_a_device_and_speech_returns_with_it(self):
        for fault in "is_missing", "is_lost":
            setattr(self.device, fault, True)
            self.assertEqual(self.hear("Лозинка", IndexCommand(1)), b"")
            self.assertEqual(self.reached(), [1])
            setattr(self.device, fault, False)
            self.assertGreater(rms(self.hear("Да.")), 300)
        self.assertNotIn("Лозинка", str(self.logged))

    def test_damaged_data_costs_only_the_words_that_need_it(self):
        shutil.copytree(DRIVER_FOLDER / "VoiceData", self.nvda_folder / "VoiceData")
        for model in (self.nvda_folder / "VoiceData" / "th").glob("*.model"):
            model.write_text("damaged")
        with mock.patch("synthDrivers.sapivoices._native.FOLDER", self.nvda_folder):
            self.restart()
        heard = self.hear("Добар ден.", IndexCommand(1), "รหัสผ่าน", IndexCommand(2), "Добар ден.", IndexCommand(3))
        self.assertEqual(self.reached(), [1, 2, 3])
        self.assertGreater(min(rms(heard[:self.indexes[0][1]]), rms(heard[self.indexes[1][1]:])), 300)
        self.assertIn("damaged", str(self.logged))
        self.assertNotIn("รหัส", str(self.logged))

    def test_text_past_the_limit_is_refused_and_its_index_comes(self):
        self.assertEqual(self.hear("a" * (2 ** 24 + 1), IndexCommand(1)), b"")
        self.assertEqual(self.reached(), [1])
        self.assertIn("at most", str(self.logged))

    def test_changing_the_synthesizer_in_mid_speech_leaves_no_thread(self):
        threads = threading.active_count()
        self.start_until_the_device_is_full(LONG_TEXT)
        self.restart()
        self.assertEqual(threading.active_count(), threads)
