# Runs the x86 engine: natively on Windows (as an administrator), and in an emulated machine on Linux.
$payload = New-EmptyFolder artifacts/x86/payload
Invoke-Step 'publish for x86' {
    Publish-Engine x86 $payload
    Copy-Item "$(Publish-Native tests/Sapi.Probe win-x86)/*.exe", VoiceData $payload -Recurse
}

Invoke-Step 'reference speech' {
    Build-Project Cli '-p:RunAnalyzers=false'
    foreach ($language in Get-Languages) {
        Set-Content "$payload/$language.txt" "$((Get-Locale $language).sample) 25 Windows" -NoNewline
        Invoke-WithoutProfile { & (Get-Program Cli sapivoices) say --voice $language --file "$payload/$language.txt" --output "$payload/$language.wav" }
    }
}

if ($IsWindows) { return & "$payload/SapiVoices.Sapi.Probe.exe" $payload }
Install-Wine -X86
Invoke-InWineRoot sh build/wine/x86-host.sh artifacts/x86/payload | Tee-Object -Variable printed
if (-not ($printed -match '^\d+ passed, 0 failed')) { throw 'The probe failed or did not finish.' }
