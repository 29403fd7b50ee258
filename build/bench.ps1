# Measures speed and memory of native builds beside eSpeak NG and Flite, on Linux, and the DLL under Wine: -Data DIR [-Only NAME]
param([string] $Data, [string[]] $Only = @('throughput', 'latency', 'startup', 'memory', 'analysis', 'sapi'))

if ('sapi' -in $Only) {
    Publish-WindowsRelease
    Invoke-WindowsProgram (Publish-SapiTests) bench
    $Only = $Only -ne 'sapi'
    if (-not $Only) { return }
}

$Data = Resolve-DataFolder $Data
Install-Packages espeak-ng, flite, clang, zlib1g-dev -Commands espeak-ng, flite, clang -Elsewhere 'The benchmark runs on Linux, with eSpeak NG and Flite.'
dotnet publish Cli -c Release -v quiet -nologo -p:PublishAot=true -p:RunAnalyzers=false -o artifacts/bench/cli | Out-Host
dotnet publish tests/Benchmarks -c Release -v quiet -nologo -p:PublishAot=true -p:RunAnalyzers=false -o artifacts/bench/runner | Out-Host

# One process each, so that none inherits another's heap or caches.
foreach ($benchmark in $Only) { artifacts/bench/runner/SapiVoices.Benchmarks $Data artifacts/bench/cli/sapivoices $benchmark }
