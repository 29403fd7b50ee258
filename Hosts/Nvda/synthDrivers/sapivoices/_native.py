"""The C API of sapivoices.h, as Python objects."""

import ctypes
import sys
from ctypes import POINTER, byref, c_char_p, c_float, c_int16, c_int32, c_void_p
from dataclasses import dataclass
from enum import IntEnum
from itertools import count
from pathlib import Path
from typing import Generator, Iterator, Sequence

FOLDER = Path(__file__).parent
_ARCHITECTURE = "x64" if ctypes.sizeof(c_void_p) == 8 else "x86"
LIBRARY = FOLDER / (f"SapiEngine-{_ARCHITECTURE}.dll" if sys.platform == "win32" else "libsapivoices.so")

_ERROR, _END, _OK, _AUDIO, _MARK = range(-1, 4)
_CHUNKS_PER_SECOND = 25

Stream = Generator[bytes | int, None, None]


class EngineError(Exception):
    """A call failed. The message never quotes spoken text."""


class Kind(IntEnum):
    TEXT = 0
    SPELL = 1
    PHONEMES = 2
    BREAK = 3
    MARK = 4


@dataclass(frozen=True)
class Prosody:
    rate: float = 1
    pitch: float = 1
    volume: float = 1


@dataclass(frozen=True)
class Item:
    kind: Kind
    text: str | None = None
    ipa: str | None = None
    language: str | None = None
    number: int = 0
    prosody: Prosody = Prosody()


@dataclass(frozen=True)
class Voice:
    name: str
    label: str
    language: str
    sample_rate: int


@dataclass(frozen=True)
class Setting:
    name: str
    label: str
    choices: list[str]
    value: str


class _Voice(ctypes.Structure):
    _fields_ = [("name", c_char_p), ("label", c_char_p), ("language", c_char_p), ("sample_rate", c_int32)]


class _Setting(ctypes.Structure):
    _fields_ = [("name", c_char_p), ("label", c_char_p), ("choices", c_char_p), ("value", c_char_p)]


class _Item(ctypes.Structure):
    _fields_ = [
        ("text", c_char_p), ("ipa", c_char_p), ("language", c_char_p), ("kind", c_int32), ("number", c_int32),
        ("rate", c_float), ("pitch", c_float), ("volume", c_float),
    ]


def _load() -> ctypes.CDLL:
    library = ctypes.CDLL(str(LIBRARY))

    def declare(name: str, result: type | None, *arguments: type) -> None:
        function = getattr(library, f"sapivoices_{name}")
        function.restype, function.argtypes = result, arguments

    declare("error", c_char_p)
    declare("open", c_void_p, c_char_p, c_char_p)
    declare("close", None, c_void_p)
    declare("get_voice", c_int32, c_void_p, c_int32, POINTER(_Voice))
    declare("get_language", c_int32, c_void_p, c_int32, POINTER(c_char_p))
    declare("get_setting", c_int32, c_void_p, c_int32, POINTER(_Setting))
    declare("set", c_int32, c_void_p, c_char_p, c_char_p)
    declare("choose_voice", c_char_p, c_void_p, c_char_p, c_char_p)
    declare("take_log", c_char_p, c_void_p)
    declare("speak", c_void_p, c_void_p, c_char_p, POINTER(_Item), c_int32)
    declare("set_prosody", c_int32, c_void_p, c_float, c_float, c_float)
    declare("read", c_int32, c_void_p, POINTER(c_int16), c_int32, POINTER(c_int32))
    declare("end", None, c_void_p)
    return library


def _encode(text: str | None) -> bytes | None:
    # Text from the screen may hold NULs, which would end a C string, and the halves of surrogate pairs.
    if text is None:
        return None
    return text.replace("\0", " ").encode("utf-16", "surrogatepass").decode("utf-16", "replace").encode()


def _item(item: Item) -> _Item:
    strings = map(_encode, (item.text, item.ipa, item.language))
    return _Item(*strings, item.kind, item.number, item.prosody.rate, item.prosody.pitch, item.prosody.volume)


class Engine:
    def __init__(self, user_folder: Path | None) -> None:
        self._library = _load()
        folders = _encode(str(FOLDER / "VoiceData")), _encode(str(user_folder) if user_folder else None)
        self._handle = self._check(self._library.sapivoices_open(*folders))

    def close(self) -> None:
        self._library.sapivoices_close(self._handle)

    def voices(self) -> list[Voice]:
        entry = _Voice()
        return [
            Voice(entry.name.decode(), entry.label.decode(), entry.language.decode(), entry.sample_rate)
            for _ in self._fill("voice", entry)
        ]

    def languages(self) -> set[str]:
        entry = c_char_p()
        return {(entry.value or b"").decode() for _ in self._fill("language", entry)}

    def settings(self) -> list[Setting]:
        entry = _Setting()
        return [
            Setting(entry.name.decode(), entry.label.decode(), entry.choices.decode().split(), entry.value.decode())
            for _ in self._fill("setting", entry)
        ]

    def set(self, name: str, value: str) -> None:
        self._check(self._library.sapivoices_set(self._handle, _encode(name), _encode(value)))

    def choose_voice(self, language: str) -> str:
        name: bytes | None = self._library.sapivoices_choose_voice(self._handle, _encode(language), None)
        if name is None:
            raise self._error()
        return name.decode()

    def take_log(self) -> Iterator[str]:
        while line := self._library.sapivoices_take_log(self._handle):
            yield line.decode()

    def speak(self, voice: Voice, items: Sequence[Item], prosody: Prosody) -> Stream:
        """Gives samples and the numbers of marks, in order. Nothing is done until the first is asked for."""
        array = (_Item * len(items))(*map(_item, items))
        speech = self._check(self._library.sapivoices_speak(self._handle, _encode(voice.name), array, len(items)))
        try:
            self._check(self._library.sapivoices_set_prosody(speech, prosody.rate, prosody.pitch, prosody.volume))
            samples, value = (c_int16 * (voice.sample_rate // _CHUNKS_PER_SECOND))(), c_int32()
            while (outcome := self._check(self._library.sapivoices_read(speech, samples, len(samples), byref(value)))) != _END:
                yield ctypes.string_at(samples, value.value * ctypes.sizeof(c_int16)) if outcome == _AUDIO else value.value
        finally:
            self._library.sapivoices_end(speech)

    def _fill(self, kind: str, entry: ctypes.Structure | c_char_p) -> Iterator[None]:
        get = getattr(self._library, f"sapivoices_get_{kind}")
        for index in count():
            if self._check(get(self._handle, index, byref(entry))) == _END:
                return
            yield

    def _check(self, result: int | None) -> int:
        if result is None or result == _ERROR:
            raise self._error()
        return result

    def _error(self) -> EngineError:
        return EngineError(self._library.sapivoices_error().decode())
