class DriverSetting:
    """Shown as a combo box."""

    def __init__(self, id: str, displayNameWithAccelerator: str, *, defaultVal: object = None) -> None:
        self.id, self.displayNameWithAccelerator, self.defaultVal = id, displayNameWithAccelerator, defaultVal


class NumericDriverSetting(DriverSetting):
    """Shown as a slider."""


class BooleanDriverSetting(DriverSetting):
    """Shown as a check box."""
