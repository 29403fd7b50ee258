"""NVDA's speech sequences and percentages, in the engine's terms."""

from dataclasses import dataclass, replace
from typing import Iterable, Iterator

from speech.commands import (
    BaseProsodyCommand, BreakCommand, CharacterModeCommand, IndexCommand, LangChangeCommand, PhonemeCommand, PitchCommand, RateCommand,
    VolumeCommand,
)

from ._native import Item, Kind, Prosody

COMMANDS = frozenset({
    BreakCommand, CharacterModeCommand, IndexCommand, LangChangeCommand, PhonemeCommand, PitchCommand, RateCommand, VolumeCommand,
})
RATE_BOOST = 3


@dataclass(frozen=True)
class Percentages:
    rate: int
    pitch: int
    volume: int

    def prosody(self, boosted: bool) -> Prosody:
        """The same ranges as through SAPI: a third to three times the speed, and about an octave each way."""
        rate = 3 ** ((self.rate - 50) / 50) * (RATE_BOOST if boosted else 1)
        return Prosody(rate, 2 ** ((self.pitch - 50) / 50), self.volume / 100)

    def change(self, command: BaseProsodyCommand, usual: "Percentages") -> "Percentages":
        # Not newValue: that counts from the saved setting, and the voice dialog changes ours before it saves.
        value = getattr(usual, command.settingName) + command.offset
        return replace(self, **{command.settingName: max(value, 0)})

    def relative_to(self, usual: "Percentages") -> Prosody:
        now, base = self.prosody(boosted=False), usual.prosody(boosted=False)
        return Prosody(now.rate / base.rate, now.pitch / base.pitch, min(now.volume, 1) / base.volume if base.volume else 1)


def translate(sequence: Iterable[object], usual: Percentages) -> Iterator[Item]:
    kind, language, levels = Kind.TEXT, None, usual
    for part in sequence:
        match part:
            case str():
                yield Item(kind, part, language=language, prosody=levels.relative_to(usual))
            case PhonemeCommand():
                yield Item(Kind.PHONEMES, part.text, part.ipa, language, prosody=levels.relative_to(usual))
            case IndexCommand():
                yield Item(Kind.MARK, number=part.index)
            case BreakCommand():
                yield Item(Kind.BREAK, number=int(part.time))
            case CharacterModeCommand():
                kind = Kind.SPELL if part.state else Kind.TEXT
            case LangChangeCommand():
                language = part.lang
            case RateCommand() | PitchCommand() | VolumeCommand():
                levels = levels.change(part, usual)
