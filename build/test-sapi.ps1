# Publishes the engine and the setup program, and tests them, under Wine on Linux: [-Filter REGEX] [-NoPublish]
param([string] $Filter = '.', [switch] $NoPublish)

if (-not $NoPublish) {
    Invoke-Step 'publish for Windows' { Publish-WindowsRelease }
    Invoke-Step 'setup program' { New-SetupProgramIfPossible x64 }
}
New-Item artifacts/test-results -ItemType Directory -Force | Out-Null
Invoke-WindowsProgram (Publish-SapiTests) test artifacts/test-results/SapiVoices.Sapi.Tests.xml $Filter
