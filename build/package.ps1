# Makes the packages in artifacts/packages, and has each speak outside the checkout: [-Kind setup|setup32|nvda|linux|tool|library]
param([ValidateSet('setup', 'setup32', 'nvda', 'linux', 'tool', 'library')] [string] $Kind)

$packages = (New-Item artifacts/packages -ItemType Directory -Force).FullName
$outside = [IO.Directory]::CreateTempSubdirectory('sapivoices').FullName
$version = Get-Version

function Test-Speaks([string] $Program) {
    foreach ($language in Get-Languages) {
        Invoke-WithoutProfile { & $Program say --voice $language --output "$outside/said.wav" (Get-Locale $language).sample }
        if ((Get-Item "$outside/said.wav").Length -lt 20KB) { throw "$Program says too little in $language." }
    }
}

# The first block of code in a language on a page of the manual, so that what is tried is what users are told.
function Get-Documented([string] $Page, [string] $Language, [string] $Holding) {
    $blocks = [regex]::Matches((Get-Content $Page -Raw), "(?s)``````$Language`n(.*?)``````") | ForEach-Object { $_.Groups[1].Value }
    @($blocks | Where-Object { $_.Contains($Holding) })[0]
}

# Runs steps in an empty folder, with a .NET profile that has restored nothing. They find the packages in $PACKAGES.
function Invoke-AsNewUser([string] $Name, [scriptblock] $Steps) {
    $own = $env:DOTNET_CLI_HOME, $env:NUGET_PACKAGES, $env:DOTNET_NOLOGO, $env:DOTNET_ADD_GLOBAL_TOOLS_TO_PATH
    Invoke-WithoutProfile {
        Push-Location (New-EmptyFolder "$outside/$Name")
        $env:DOTNET_CLI_HOME, $env:NUGET_PACKAGES, $env:DOTNET_NOLOGO, $env:DOTNET_ADD_GLOBAL_TOOLS_TO_PATH = "$PWD", $null, 1, 'false'
        try { & $Steps }
        finally {
            $env:DOTNET_CLI_HOME, $env:NUGET_PACKAGES, $env:DOTNET_NOLOGO, $env:DOTNET_ADD_GLOBAL_TOOLS_TO_PATH = $own
            Pop-Location
        }
    }
}

$makers = [ordered] @{
    setup   = {
        Publish-WindowsRelease
        Copy-Item (New-SetupProgram -Compress) $packages
        & ./build/test-sapi.ps1 -NoPublish -Filter SetupTests
    }
    setup32 = {
        Publish-WindowsRelease x86
        Copy-Item (New-SetupProgram x86 -Compress) $packages
        if (Test-RunsX86) { Invoke-X86Tests SetupPageTests }
        else { Write-Warning 'This kernel runs no 32-bit code, so that package is not tried.' }
    }
    nvda    = {
        $folder = 'artifacts/nvda/add-on'
        $driver = New-AddOn $folder
        foreach ($architecture in 'x64', 'x86') { Publish-Engine $architecture $driver }
        Write-Notices $folder SapiEngine
        $addOn = "$packages/SapiVoices-$version.nvda-addon"
        Remove-Item $addOn -ErrorAction Ignore
        [IO.Compression.ZipFile]::CreateFromDirectory((Resolve-Path $folder), $addOn)
        [IO.Compression.ZipFile]::ExtractToDirectory($addOn, "$outside/add-on")
        & ./build/test-nvda.ps1 -AddOn "$outside/add-on"
    }
    linux   = {
        if (-not $IsLinux) { return 'The Linux archive can be made only on Linux.' }
        $folder = Publish-Native Cli linux-x64
        Publish-LinuxLibrary $folder
        Copy-Item build/linux/README.txt, CApi/sapivoices.h $folder
        Write-Notices $folder Cli
        $archive = "$packages/sapivoices-$version-linux-x64.tar.gz"
        tar -czf $archive -C $folder --owner=0 --group=0 "--transform=s,^\.,sapivoices-$version," .
        Invoke-AsNewUser linux {
            tar -xzf $archive --strip-components=1
            (Get-Content README.txt) -match '^    \./' | ForEach-Object { sh -c $_ | Out-Null }
        }
        Test-Speaks "$outside/linux/sapivoices"
    }
    tool    = {
        dotnet restore Cli -v quiet
        $notices = New-EmptyFolder artifacts/notices
        Write-Notices $notices Cli
        dotnet pack Cli -c Release -o $packages -v quiet -nologo -p:RunAnalyzers=false "-p:Notices=$notices"
        $install = Get-Documented docs/command-line.md sh 'dotnet tool install'
        Invoke-AsNewUser tool { Invoke-Expression $install | Out-Null }
        Test-Speaks "$outside/tool/.dotnet/tools/sapivoices"
    }
    library = {
        dotnet pack build/nuget -c Release -o $packages -v quiet -nologo -p:RunAnalyzers=false
        $lacking = @(Get-ShippedPackages Synth | Where-Object { $_ -notin (Get-ShippedPackages Library) })
        if ($lacking) { throw "build/nuget/Library.csproj does not depend on $lacking, which Synth needs." }
        $install, $sample = (Get-Documented docs/library.md sh 'dotnet add'), (Get-Documented docs/library.md csharp 'using')
        Invoke-AsNewUser library {
            Invoke-Expression $install | Out-Null
            Set-Content Program.cs $sample
            dotnet run | Out-Host
            if ((Get-Item hello.raw).Length -lt 10KB) { throw "The library's sample says too little." }
        }
    }
}

try {
    foreach ($each in $Kind ? $Kind : $makers.Keys) { Invoke-Step $each $makers[$each] }
}
finally {
    Remove-Item $outside -Recurse -Force
}
Get-ChildItem $packages | ForEach-Object { '{0,6:0.0} MB  {1}' -f ($_.Length / 1e6), $_.Name }
