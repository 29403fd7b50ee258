# The folders of the NuGet packages whose code a restored project ships.
function Get-ShippedPackages([string] $Project) {
    $assets = Get-Content "artifacts/obj/$Project/project.assets.json" -Raw | ConvertFrom-Json -AsHashtable
    foreach ($library in @($assets.targets.Values)[0].GetEnumerator()) {
        if ($library.Value.type -ne 'package' -or -not $library.Value.ContainsKey('runtime')) { continue }
        $assets.packageFolders.Keys | ForEach-Object { Join-Path $_ $assets.libraries[$library.Key].path } |
            Where-Object { Test-Path $_ } | Select-Object -First 1
    }
}

# Puts our licence in a folder, with the notices of every library that the projects ship, and of any others named.
# build/notices holds the standard licences by their SPDX names, and by a package's name what its own files leave out.
function Write-Notices([string] $Folder, [string[]] $Projects, [string[]] $Others = @()) {
    $entries = [Collections.Generic.List[string]]::new()
    $texts = [ordered] @{ 'The MIT licence' = 'build/notices/MIT.txt' }
    $entries.Add(".NET, whose runtime is inside each native program`nCopyright (c) .NET Foundation and Contributors`nLicence: MIT, below")
    foreach ($other in $Others) { $entries.Add((Get-Content "build/notices/$other.txt") -join "`n") }
    foreach ($package in $Projects | ForEach-Object { Get-ShippedPackages $_ } | Sort-Object -Unique) {
        $about = ([xml] (Get-Content "$package/*.nuspec" -Raw)).package.metadata
        $licence, $added = $about['license'], "build/notices/$($about.id).txt"
        $lines = @("$($about.id) $($about.version), by $($about.authors)")
        $lines += @($about['projectUrl'], $about['copyright'] | Where-Object { $_ } | ForEach-Object InnerText)
        if ($licence -and $licence.type -eq 'file') { $lines += Get-Content "$package/$($licence.InnerText)" }
        elseif ($licence -and (Test-Path "build/notices/$($licence.InnerText).txt")) {
            $lines += "Licence: $($licence.InnerText), below"
            $texts["The $($licence.InnerText) licence"] = "build/notices/$($licence.InnerText).txt"
        }
        elseif (-not (Test-Path $added)) { throw "build/notices lacks the licence of $($about.id)." }
        if (Test-Path $added) { $lines += Get-Content $added }
        $entries.Add($lines -join "`n")

        # Each of .NET's own packages holds the notices of the whole runtime.
        $inner = Get-ChildItem $package -File | Where-Object Name -Match '^(THIRD-PARTY-)?NOTICES?\b' | Select-Object -First 1
        if ($inner) { $texts["Notices that come with $($about.id -like 'System.*' ? '.NET' : $about.id)"] = $inner.FullName }
    }

    $opening = "SapiVoices is under the GPL, version 3 or later: see LICENSE.txt. Each CREDITS.md in VoiceData credits the data`n" +
    'behind its models. This package also holds the libraries below.'
    $appended = $texts.GetEnumerator() | ForEach-Object { "$($_.Key)`n`n$(Get-Content $_.Value -Raw)" }
    Set-Content "$Folder/THIRD-PARTY-NOTICES.txt" (@($opening; $entries; $appended) -join "`n`n----------`n`n")
    Copy-Item LICENSE "$Folder/LICENSE.txt"
}
