language = "en"


def getLanguage() -> str:
    return language
