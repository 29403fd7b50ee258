from dataclasses import dataclass


@dataclass
class StringParameterInfo:
    id: str
    displayName: str
