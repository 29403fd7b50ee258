# The rows of a language's locale.tsv, by its code or by a voice's name such as km-male.
function Get-Locale([string] $Voice) {
    $file = "VoiceData/$($Voice.Split('-')[0])/locale.tsv"
    if (-not (Test-Path -LiteralPath $file)) { throw "There is no voice called $Voice." }
    (Get-Content -LiteralPath $file -Raw) -replace "`t", '=' | ConvertFrom-StringData
}
