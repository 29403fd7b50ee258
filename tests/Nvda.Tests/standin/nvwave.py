import threading
from typing import Callable


class Device:
    """The sound card, which plays at once unless a test holds it up."""

    def __init__(self) -> None:
        self.heard = bytearray()
        self.sample_rate = 0
        self.is_missing = False
        self.is_lost = False
        self.is_paused = False
        self.stops = 0
        self.room: int | None = None
        """How many bytes it takes before a feed blocks."""
        self.is_full = threading.Event()
        self.changed = threading.Condition()

    def make_room(self) -> None:
        with self.changed:
            self.room = None
            self.changed.notify_all()


device = Device()


class WavePlayer:
    """Callbacks run on the feeding thread, within a later feed or idle, and only once a sound has started the stream."""

    def __init__(self, channels: int, samplesPerSec: int, bitsPerSample: int, outputDevice: str) -> None:
        assert (channels, bitsPerSample, outputDevice) == (1, 16, "default")
        if device.is_missing:
            raise OSError("There is no sound device.")
        self.samplesPerSec = device.sample_rate = samplesPerSec
        self._callbacks: list[Callable[[], None]] = []
        self._is_playing = False

    def feed(self, data: bytes, size: int | None = None, onDone: Callable[[], None] | None = None) -> None:
        if device.is_lost:
            return
        with device.changed:
            stops = device.stops
            while device.room is not None and len(device.heard) >= device.room:
                device.is_full.set()
                device.changed.wait()
                if device.stops != stops:
                    return
        self._call_back()
        device.heard += data
        # Leading silence is trimmed, so it does not start the stream.
        self._is_playing |= any(data)
        if onDone:
            self._callbacks.append(onDone)

    def idle(self) -> None:
        self._call_back()

    def pause(self, switch: bool) -> None:
        device.is_paused = switch and self._is_playing

    def stop(self) -> None:
        with device.changed:
            self._callbacks, self._is_playing, device.is_paused = [], False, False
            device.stops += 1
            device.changed.notify_all()

    def close(self) -> None:
        self.stop()

    def _call_back(self) -> None:
        if self._is_playing:
            due, self._callbacks = self._callbacks, []
            for callback in due:
                callback()
