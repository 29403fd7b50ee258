# Tests the x86 engine and the setup program for 32-bit Windows: [-Filter REGEX] [-NoPublish] [-Emulated]
param(
    [string] $Filter = 'Conformance|CApiTests|ClientTests|UserReportTests|DialogTests|SetupPageTests',
    [switch] $NoPublish,
    [switch] $Emulated)

if (-not $NoPublish) {
    Invoke-Step 'publish for x86' { Publish-WindowsRelease x86 }
    Invoke-Step 'setup program' { New-SetupProgramIfPossible x86 }
}

$payload = 'artifacts/x86/payload'
New-EmptyFolder $payload | Out-Null
Invoke-Step 'probe and reference speech' {
    Copy-Item "$($WindowsReleases.x86)/SapiEngine-x86.dll", "$(Publish-Native tests/Sapi.Probe win-x86)/*.exe", VoiceData $payload -Recurse
    Build-Project Cli '-p:RunAnalyzers=false'
    foreach ($language in Get-Languages) {
        Set-Content "$payload/$language.txt" "$((Get-Locale $language).sample) 25 Windows" -NoNewline
        Invoke-WithoutProfile {
            & (Get-Program Cli sapivoices) say --voice $language --file "$payload/$language.txt" --output "$payload/$language.wav"
        }
    }
}

if ($Emulated -or -not (Test-RunsX86)) {
    Install-Wine -X86
    Write-Warning 'Only the probe is quick enough for an emulated machine, so the other tests are left out.'
    Invoke-InWineRoot sh build/wine/x86-host.sh $payload | Tee-Object -Variable printed
    if (-not ($printed -match '^\d+ passed, 0 failed')) { throw 'The probe failed or did not finish.' }
    return
}

Invoke-WindowsProgram "$payload/SapiVoices.Sapi.Probe.exe" $payload
Invoke-X86Tests $Filter
