# The rows of a language's locale.tsv, by its code or by a voice's name such as km-male.
function Get-Locale([string] $Voice) {
    $file = "VoiceData/$($Voice.Split('-')[0])/locale.tsv"
    if (-not (Test-Path -LiteralPath $file)) { throw "There is no voice called $Voice." }
    (Get-Content -LiteralPath $file -Raw) -replace "`t", '=' | ConvertFrom-StringData
}

# The codes of the languages that have voices.
function Get-Languages { (Select-String '^\w+' VoiceData/voices/defaults.txt).Matches.Value }

# Keeps the developer's own settings and dictionaries out of what is spoken.
function Invoke-WithoutProfile([scriptblock] $Speak) {
    $own = $env:SAPIVOICES_HOME
    $env:SAPIVOICES_HOME = New-EmptyFolder artifacts/empty-profile
    try { & $Speak } finally { $env:SAPIVOICES_HOME = $own }
}
