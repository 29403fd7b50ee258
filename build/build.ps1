# Builds every project, with the analyzers on.
Build-Project SapiVoices.sln
