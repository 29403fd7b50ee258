# Speaks a sentence into a WAV file, and plays it where there is a device: [-Voice km] [-Text TEXT] [-Output hello.wav]
param([string] $Voice = 'km', [string] $Text, [string] $Output = 'hello.wav')

if (-not $Text) { $Text = (Get-Locale $Voice).sample }
Build-Project Cli '-p:RunAnalyzers=false'
$sapivoices = Get-Program Cli sapivoices
& $sapivoices say --voice $Voice --output $Output '--' $Text
"Wrote $(Resolve-Path -LiteralPath $Output)"

$PSNativeCommandUseErrorActionPreference = $false
$problem = & $sapivoices say --voice $Voice '--' $Text 2>&1
if ($LASTEXITCODE) { "It was not played: $problem" }
