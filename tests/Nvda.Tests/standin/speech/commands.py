from dataclasses import dataclass
from typing import ClassVar


@dataclass
class IndexCommand:
    index: int


@dataclass
class CharacterModeCommand:
    state: bool


@dataclass
class LangChangeCommand:
    lang: str | None


@dataclass
class BreakCommand:
    time: int = 0


@dataclass
class PhonemeCommand:
    ipa: str
    text: str | None = None


@dataclass
class BaseProsodyCommand:
    """NVDA turns a multiplier into an offset too. No offset means back to the user's setting."""

    settingName: ClassVar[str]
    offset: int = 0


class PitchCommand(BaseProsodyCommand):
    settingName = "pitch"


class RateCommand(BaseProsodyCommand):
    settingName = "rate"


class VolumeCommand(BaseProsodyCommand):
    settingName = "volume"
