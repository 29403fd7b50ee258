import shutil

import languageHandler
from fixture import ROOT, DriverFixture, rms, said
from speech.commands import (
    BreakCommand, CharacterModeCommand, IndexCommand, LangChangeCommand, PhonemeCommand, PitchCommand, RateCommand, VolumeCommand,
)

SENTENCES = {"km": "សួស្តី ២៥ Firefox។", "th": "สวัสดี 25 Firefox", "si": "ආයුබෝවන් 25 Firefox.", "mk": "Добар ден 25 Firefox."}


class SpeechTests(DriverFixture):
    def test_every_voice_is_listed_and_says_what_the_command_line_says(self):
        voices = self.synth.availableVoices
        self.assertEqual(set(voices), {f"{language}-{gender}" for language in SENTENCES for gender in ("male", "female")})
        self.assertEqual(voices["km-female"].displayName, "Khmer, female")
        for name, voice in voices.items():
            self.synth.voice = name
            text = SENTENCES[voice.language]
            self.assertSounds(self.hear(LangChangeCommand(voice.language), text), said(name, text), name)
        self.assertEqual(self.logged, [])

    def test_a_voice_of_ones_own_is_listed_and_the_player_takes_its_sample_rate(self):
        voices = self.nvda_folder / "sapivoices" / "voices"
        voices.mkdir(parents=True)
        shutil.copy(ROOT / "tests" / "Synth.Tests" / "Released" / "version-1.voice", voices / "dara.voice")
        self.restart()
        self.assertEqual(self.synth.availableVoices["dara"].displayName, "Macedonian, dara")
        for name, sample_rate in ("si-female", 22050), ("dara", 16000):
            self.synth.voice = name
            self.assertTrue(any(self.hear("мама")))
            self.assertEqual(self.device.sample_rate, sample_rate)

    def test_a_new_user_gets_the_voice_of_nvdas_language(self):
        for language, expected in ("th", "th"), ("si_LK", "si"), ("de", "km"):
            languageHandler.language = language
            self.restart(new_user=True)
            self.assertEqual(self.synth.language, expected)

    def test_khmer_on_a_page_marked_english_stays_khmer(self):
        self.synth.voice = "km-female"
        self.assertSounds(self.hear(LangChangeCommand("en_US"), "សួស្តី 25 ដង"), said("km-female", "សួស្តី 25 ដង"))

    def test_a_language_change_chooses_the_language_of_digits(self):
        self.assertSounds(self.hear(LangChangeCommand("en_US"), "7"), self.hear("seven"))
        self.assertSounds(self.hear(LangChangeCommand("en"), LangChangeCommand(None), "7"), self.hear("седум"))
        self.assertSounds(self.hear(LangChangeCommand("fr"), "7"), self.hear("седум"))

    def test_nvda_is_told_which_languages_we_read(self):
        self.assertEqual([self.synth.languageIsSupported(tag) for tag in ("en_US", "th-TH", None, "fr")], [True, True, True, False])

    def test_character_mode_spells_until_it_is_turned_off(self):
        heard = self.hear(CharacterModeCommand(True), "да", CharacterModeCommand(False), "ден")
        self.assertSounds(heard, said("mk", "<speak><say-as interpret-as='characters'>да</say-as>ден</speak>", "--ssml"))

    def test_a_lone_sara_am_is_named_though_nvda_takes_it_apart(self):
        self.synth.voice = "th-male"
        self.assertSounds(self.hear(LangChangeCommand("th"), "\u0e4d \u0e32  ", IndexCommand(1)), said("th-male", "ำ", "--spell"))

    def test_rate_pitch_and_volume_follow_the_sliders(self):
        self.synth.rate, self.synth.pitch, self.synth.volume = 100, 0, 25
        self.assertSounds(self.hear("Добар ден"), said("mk", "Добар ден", "--rate", "3", "--pitch", "-24", "--volume", "25"))

    def test_rate_boost_triples_the_speed(self):
        self.synth.rateBoost = True
        self.assertSounds(self.hear("Добар ден"), said("mk", "Добар ден", "--rate", "3"))

    def test_a_capitals_pitch_ends_with_it(self):
        heard = self.hear(PitchCommand(offset=50), "Добар", PitchCommand(), "ден")
        self.assertSounds(heard, said("mk", "<speak><prosody pitch='+12st'>Добар</prosody>ден</speak>", "--ssml"))

    def test_rate_and_volume_commands_count_from_the_users_settings(self):
        self.synth.volume = 80
        text = "Добар ден на сите"
        usual = self.hear(text)
        fast = said("mk", f"<speak><prosody rate='300%'>{text}</prosody></speak>", "--ssml", "--volume", "80")
        self.assertSounds(self.hear(RateCommand(offset=50), text), fast)
        self.assertAlmostEqual(rms(usual) / rms(self.hear(VolumeCommand(offset=-40), text)), 2, delta=0.05)
        self.synth.volume = 0
        self.assertFalse(any(self.hear(VolumeCommand(offset=10), text)))

    def test_a_break_lasts_as_long_as_asked(self):
        short, long = (self.hear("да", BreakCommand(milliseconds), "не") for milliseconds in (200, 700))
        self.assertAlmostEqual((len(long) - len(short)) / 2 / self.device.sample_rate, 0.5, delta=0.02)

    def test_phonemes_are_said_or_else_their_text(self):
        expected = said("mk", "<speak><phoneme alphabet='ipa' ph='ˈmama'>да</phoneme></speak>", "--ssml")
        self.assertSounds(self.hear(PhonemeCommand("ˈmama", "да")), expected)
        self.assertSounds(self.hear(PhonemeCommand("???", "ден")), self.hear("ден"))

    def test_odd_characters_and_unknown_commands_cost_no_words(self):
        self.assertSounds(self.hear("добар\0ден", object()), self.hear("добар ден"))
        self.assertSounds(self.hear("да \ud83d\ude00"), self.hear("да 😀"))
        self.assertGreaterEqual(len(self.hear("добар \ud83d ден", IndexCommand(1))), len(self.hear("добар ден")))
