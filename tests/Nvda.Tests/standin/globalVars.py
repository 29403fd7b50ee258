class AppArgs:
    configPath = ""


appArgs = AppArgs()
