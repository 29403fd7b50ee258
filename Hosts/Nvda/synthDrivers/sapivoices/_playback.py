"""Feeds the engine's speech to NVDA's player, on a thread of its own."""

import queue
import threading
from collections import deque
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from typing import Callable

import config
import nvwave
from logHandler import log

from ._native import Stream


@dataclass(frozen=True)
class _Utterance:
    stream: Stream
    sample_rate: int
    indexes: deque[int]
    """Those not reported yet."""
    cancelled: threading.Event


class Playback:
    """NVDA sends nothing more until it hears of an utterance's last index, so each is reported whatever else goes wrong."""

    def __init__(self, on_index: Callable[[int], None], on_done: Callable[[], None]) -> None:
        self._on_index, self._on_done = on_index, on_done
        self._waiting: queue.SimpleQueue[_Utterance | None] = queue.SimpleQueue()
        self._cancelled = threading.Event()
        self._running = threading.Event()
        self._running.set()
        self._player: nvwave.WavePlayer | None = None
        self._thread = threading.Thread(target=self._serve, name=__name__, daemon=True)
        self._thread.start()

    def add(self, stream: Stream, sample_rate: int, indexes: list[int]) -> None:
        self._waiting.put(_Utterance(stream, sample_rate, deque(indexes), self._cancelled))

    def cancel(self) -> None:
        self._cancelled.set()
        self._cancelled = threading.Event()
        self._running.set()
        self._tell_player(lambda player: player.stop())

    def pause(self, paused: bool) -> None:
        # The player ignores a pause before its first sound, so the feeding waits too.
        if paused:
            self._running.clear()
        else:
            self._running.set()
        self._tell_player(lambda player: player.pause(paused))

    def close(self) -> None:
        self.cancel()
        self._waiting.put(None)
        self._thread.join()
        self._tell_player(lambda player: player.close())
        self._player = None

    def _tell_player(self, action: Callable[[nvwave.WavePlayer], None]) -> None:
        try:
            if player := self._player:
                action(player)
        except OSError:
            log.debugWarning("The sound device does not answer", exc_info=True)

    def _serve(self) -> None:
        while utterance := self._waiting.get():
            if utterance.cancelled.is_set():
                continue
            try:
                self._play(utterance)
            except Exception:
                # Not an error: NVDA may answer one with a sound, and the device may be what failed.
                log.warning("SapiVoices could not speak", exc_info=True)
            # The player drops its callbacks when nothing was audible, or when the device was lost.
            self._report(utterance, left=0)
            if self._waiting.empty() and not utterance.cancelled.is_set():
                self._on_done()

    def _play(self, utterance: _Utterance) -> None:
        player = self._player_for(utterance.sample_rate)
        left = len(utterance.indexes)
        with closing(utterance.stream) as stream:
            for part in stream:
                self._running.wait()
                if utterance.cancelled.is_set():
                    break
                if isinstance(part, int):
                    left -= 1
                    player.feed(b"", onDone=partial(self._report, utterance, left))
                elif part:
                    player.feed(part)
        if utterance.cancelled.is_set():
            # A chunk may have gone in just after cancel stopped the player.
            player.stop()
        else:
            player.idle()

    def _report(self, utterance: _Utterance, left: int) -> None:
        while len(utterance.indexes) > left and not utterance.cancelled.is_set():
            self._on_index(utterance.indexes.popleft())

    def _player_for(self, sample_rate: int) -> nvwave.WavePlayer:
        if self._player is None or self._player.samplesPerSec != sample_rate:
            self._tell_player(lambda player: player.close())
            device = config.conf["audio"]["outputDevice"]
            self._player = nvwave.WavePlayer(channels=1, samplesPerSec=sample_rate, bitsPerSample=16, outputDevice=device)
        return self._player
