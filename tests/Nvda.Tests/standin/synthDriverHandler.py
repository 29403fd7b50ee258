import importlib
from dataclasses import dataclass
from typing import Any, Callable, Iterable

import config
from autoSettingsUtils.driverSetting import BooleanDriverSetting, DriverSetting, NumericDriverSetting
from autoSettingsUtils.utils import StringParameterInfo


class Action:
    def __init__(self) -> None:
        self.handlers: list[Callable[..., None]] = []

    def notify(self, **arguments: object) -> None:
        for handler in self.handlers:
            handler(**arguments)


synthIndexReached, synthDoneSpeaking = Action(), Action()


@dataclass
class VoiceInfo(StringParameterInfo):
    language: str | None = None


class SynthDriver:
    name = ""
    supportedSettings: list[DriverSetting]
    voice: str

    def __init_subclass__(cls) -> None:
        """Methods named _get_x and _set_x make a property x, which the class may not also define itself."""
        own = dict(vars(cls))
        for name in {method[5:] for method in own if method.startswith(("_get_", "_set_"))}:
            if name in own:
                raise TypeError(f"{name} is already a class attribute")
            setattr(cls, name, property(own.get(f"_get_{name}"), own.get(f"_set_{name}")))

    @classmethod
    def check(cls) -> bool:
        return False

    @classmethod
    def VoiceSetting(cls) -> DriverSetting:
        return DriverSetting("voice", "&Voice")

    @classmethod
    def RateSetting(cls) -> DriverSetting:
        return NumericDriverSetting("rate", "&Rate", defaultVal=50)

    @classmethod
    def RateBoostSetting(cls) -> DriverSetting:
        return BooleanDriverSetting("rateBoost", "Rate boos&t", defaultVal=False)

    @classmethod
    def PitchSetting(cls) -> DriverSetting:
        return NumericDriverSetting("pitch", "&Pitch", defaultVal=50)

    @classmethod
    def VolumeSetting(cls) -> DriverSetting:
        return NumericDriverSetting("volume", "V&olume", defaultVal=50)

    @property
    def availableVoices(self) -> dict[str, VoiceInfo]:
        return self._getAvailableVoices()

    @property
    def language(self) -> str | None:
        return self.availableVoices[self.voice].language

    def speak(self, speechSequence: Iterable[object]) -> None:
        raise NotImplementedError

    def initSettings(self) -> None:
        if self.name in config.conf["speech"]:
            self.loadSettings()
        else:
            self.saveSettings()

    def saveSettings(self) -> None:
        config.conf["speech"][self.name] = {setting.id: getattr(self, setting.id) for setting in self.supportedSettings}

    def loadSettings(self) -> None:
        """Also runs when the profile changes, and when the voice dialog is cancelled."""
        saved = config.conf["speech"][self.name]
        try:
            self.voice = saved["voice"]
        except Exception:
            saved["voice"] = self.voice
        for setting in self.supportedSettings:
            setattr(self, setting.id, saved.get(setting.id, setting.defaultVal))

    def terminate(self) -> None:
        self.saveSettings()

    def _getAvailableVoices(self) -> dict[str, VoiceInfo]:
        raise NotImplementedError


def getSynthInstance(name: str) -> Any:
    driver = importlib.import_module(f"synthDrivers.{name}").SynthDriver
    assert driver.check() and driver.name == name
    synth = driver()
    synth.initSettings()
    return synth
