# Tests the NVDA driver and the Linux C library, against a stand-in for NVDA: [-AddOn FOLDER] tests an unpacked add-on.
param([string] $AddOn)

$report = Join-Path (New-Item artifacts/test-results -ItemType Directory -Force) SapiVoices.Nvda.Tests.xml
if (-not $IsLinux) {
    Set-Content $report '<test-run total="1" passed="0" failed="0" skipped="1" inconclusive="0" />'
    return 'The tests of the NVDA driver run only on Linux.'
}

Install-Packages -Debian python3 -Commands python3 -Elsewhere 'Install Python 3.11 or later.'
if (-not $AddOn) { New-AddOn ($AddOn = 'artifacts/nvda/tested') | Out-Null }
Publish-LinuxLibrary "$AddOn/synthDrivers/sapivoices"
Build-Project Cli '-p:RunAnalyzers=false'
python3 -B tests/Nvda.Tests/run.py $AddOn (Get-Program Cli sapivoices) $report
