import logging


class Logger(logging.Logger):
    def debugWarning(self, message: str, exc_info: bool = False) -> None:
        self.log(logging.DEBUG + 5, message, exc_info=exc_info)


log = Logger("nvda")
