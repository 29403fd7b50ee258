"""Offers the engine's settings in NVDA's voice dialog, without knowing any of them."""

from autoSettingsUtils.driverSetting import BooleanDriverSetting, DriverSetting
from autoSettingsUtils.utils import StringParameterInfo
from logHandler import log

from ._native import Engine, EngineError, Setting

_SWITCH = ["off", "on"]


class OfferedSetting:
    """NVDA reads, writes and saves a setting as an attribute of the driver, and looks there for its choices."""

    def __init__(self, setting: Setting, driver: object) -> None:
        self._setting, self._driver = setting, driver
        self._id = f"engine_{setting.name}"
        self._default: bool | str
        if setting.choices == _SWITCH:
            self._default = setting.value == "on"
            self.control: DriverSetting = BooleanDriverSetting(self._id, setting.label, defaultVal=self._default)
        else:
            self._default = setting.value
            self.control = DriverSetting(self._id, setting.label, defaultVal=self._default)
            choices = {choice: StringParameterInfo(choice, choice) for choice in (*setting.choices, setting.value)}
            setattr(driver, f"available{self._id.capitalize()}s", choices)
        setattr(driver, self._id, self._default)

    def apply(self, engine: Engine) -> None:
        value = getattr(self._driver, self._id)
        try:
            engine.set(self._setting.name, _SWITCH[value] if isinstance(value, bool) else str(value))
        except EngineError as error:
            log.warning(f"SapiVoices goes back to a default: {error}")
            setattr(self._driver, self._id, self._default)
            engine.set(self._setting.name, self._setting.value)
