"""SapiVoices as an NVDA synthesizer. It only translates: the engine behind the C API does all the speaking."""

from pathlib import Path
from typing import Iterable

import globalVars
import languageHandler
import synthDriverHandler
from autoSettingsUtils.driverSetting import DriverSetting
from logHandler import log
from synthDriverHandler import VoiceInfo, synthDoneSpeaking, synthIndexReached

from ._native import LIBRARY, Engine, Kind, Stream
from ._playback import Playback
from ._sequence import COMMANDS, Percentages, translate
from ._settings import OfferedSetting


class SynthDriver(synthDriverHandler.SynthDriver):
    name = "sapivoices"
    description = "SapiVoices"
    supportedCommands = COMMANDS
    supportedNotifications = frozenset({synthIndexReached, synthDoneSpeaking})

    rate = 50
    rateBoost = False
    pitch = 50
    volume = 100

    @classmethod
    def check(cls) -> bool:
        return LIBRARY.exists()

    def __init__(self) -> None:
        # A folder in NVDA's own configuration travels with a portable copy.
        carried = Path(globalVars.appArgs.configPath, self.name)
        self._engine = Engine(carried if carried.is_dir() else None)
        self._voices = {voice.name: voice for voice in self._engine.voices()}
        self._languages = self._engine.languages()
        self._voice = self._voices[self._engine.choose_voice(languageHandler.getLanguage())]
        self._offered = [OfferedSetting(setting, self) for setting in self._engine.settings()]
        self._playback = Playback(
            on_index=lambda index: synthIndexReached.notify(synth=self, index=index),
            on_done=lambda: synthDoneSpeaking.notify(synth=self),
        )
        # Last, since it has NVDA save our settings from now on.
        super().__init__()

    def terminate(self) -> None:
        self._playback.close()
        self._engine.close()
        super().terminate()

    def speak(self, speechSequence: Iterable[object]) -> None:
        for setting in self._offered:
            setting.apply(self._engine)
        levels = Percentages(self.rate, self.pitch, self.volume)
        items = list(translate(speechSequence, levels))
        stream = self._engine.speak(self._voice, items, levels.prosody(self.rateBoost))
        self._playback.add(self._then_log(stream), self._voice.sample_rate, [item.number for item in items if item.kind == Kind.MARK])

    def cancel(self) -> None:
        self._playback.cancel()

    def pause(self, switch: bool) -> None:
        self._playback.pause(switch)

    def languageIsSupported(self, lang: str | None) -> bool:
        return lang is None or lang.replace("-", "_").split("_")[0].lower() in self._languages

    def _get_supportedSettings(self) -> list[DriverSetting]:
        usual = [self.VoiceSetting(), self.RateSetting(), self.RateBoostSetting(), self.PitchSetting(), self.VolumeSetting()]
        return usual + [setting.control for setting in self._offered]

    def _get_availableLanguages(self) -> set[str]:
        return self._languages

    def _getAvailableVoices(self) -> dict[str, VoiceInfo]:
        return {voice.name: VoiceInfo(voice.name, voice.label, voice.language) for voice in self._voices.values()}

    def _get_voice(self) -> str:
        return self._voice.name

    def _set_voice(self, value: str) -> None:
        # NVDA answers an error by keeping the present voice.
        self._voice = self._voices[value]

    def _then_log(self, stream: Stream) -> Stream:
        try:
            yield from stream
        finally:
            for line in self._engine.take_log():
                log.warning(f"SapiVoices: {line}")
