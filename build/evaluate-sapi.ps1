# Reads each language's udhr.txt through System.Speech, and checks the word events: -Data DIR
param([string] $Data)

$Data = Resolve-DataFolder $Data
Publish-WindowsRelease
$tests = Publish-SapiTests
$texts = foreach ($language in Get-Languages) {
    # Wine sees only the checkout.
    $copy = "artifacts/windows/scratch/$language.txt"
    Set-Content $copy (Get-Content -LiteralPath (Join-Path $Data text $language udhr.txt) -Raw) -NoNewline
    $copy
}
Invoke-WindowsProgram $tests evaluate @texts
