function Publish-LinuxLibrary([string] $Folder) {
    Copy-Item "$(Publish-Native CApi linux-x64)/SapiVoices.CApi.so" "$Folder/libsapivoices.so"
}

# Lays out the add-on, all but its native libraries, and returns the folder where those belong.
function New-AddOn([string] $Folder) {
    $Folder = New-EmptyFolder $Folder
    $driver = (New-Item "$Folder/synthDrivers/sapivoices" -ItemType Directory).FullName
    Copy-Item Hosts/Nvda/synthDrivers/sapivoices/*.py, VoiceData $driver -Recurse
    # Only the voice builder reads these.
    Remove-Item "$driver/VoiceData/voices/*.model"
    (Get-Content Hosts/Nvda/manifest.ini) -replace '@VERSION@', (Get-Version) | Set-Content "$Folder/manifest.ini"
    $help = ConvertFrom-Markdown -InputObject ((Get-Content docs/nvda.md -Raw) -split '## For developers')[0]
    $page = "<!DOCTYPE html>`n<html lang='en'><meta charset='utf-8'><title>SapiVoices</title>`n$($help.Html)</html>"
    New-Item "$Folder/doc/en/readme.html" -Value $page -Force | Out-Null
    $driver
}
