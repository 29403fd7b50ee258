# The files of the setup program for 64-bit Windows, and of the one for 32-bit Windows.
$WindowsReleases = @{ x64 = 'artifacts/windows/release'; x86 = 'artifacts/windows/release-x86' }
$SetupEndings = @{ x64 = 'setup.exe'; x86 = 'setup-32-bit.exe' }

function Install-NativeTools {
    if ($IsWindows) { return }
    Install-Packages -Debian clang, lld, llvm, mingw-w64-x86-64-dev, mingw-w64-i686-dev, zlib1g-dev -Commands clang, lld-link, llvm-dlltool, llvm-nm `
        -Elsewhere 'Install clang, lld, llvm, and the mingw-w64 libraries under /usr/x86_64-w64-mingw32 and /usr/i686-w64-mingw32.'
}

# Compiles a project ahead of time, and returns the folder that holds the result and no symbols.
function Publish-Native([string] $Project, [string] $Runtime) {
    Install-NativeTools
    $folder = New-EmptyFolder "artifacts/native/$(Split-Path $Project -Leaf)-$Runtime"
    dotnet publish $Project -c Release -r $Runtime -o $folder -v quiet -nologo -p:PublishAot=true -p:RunAnalyzers=false | Out-Host
    Get-ChildItem $folder -File | Where-Object Extension -In .pdb, .dbg, .xml, .lib, .exp | Remove-Item
    $folder
}

function Publish-Engine([string] $Architecture, [string] $Folder) {
    Copy-Item "$(Publish-Native SapiEngine win-$Architecture)/SapiVoices.SapiEngine.dll" "$Folder/SapiEngine-$Architecture.dll"
}

# Gathers what a setup program installs: the command line with its data, and each engine that its Windows can run.
function Publish-WindowsRelease([string] $Architecture = 'x64') {
    $release = New-EmptyFolder $WindowsReleases[$Architecture]
    Copy-Item "$(Publish-Native Cli win-$Architecture)/*" $release -Recurse
    dotnet restore SapiEngine -v quiet | Out-Host
    Write-Notices $release Cli, SapiEngine -Others NSIS
    Copy-Item docs/windows.md "$release/README.txt"
    foreach ($engine in $Architecture, 'x86' | Select-Object -Unique) { Publish-Engine $engine $release }
}

# NSIS's standard download for Windows lacks the 64-bit stubs. Debian's package has them.
function Test-SetupTools([string] $Architecture) {
    if ($IsWindows) { $env:PATH += ";${env:ProgramFiles(x86)}\NSIS" }
    if (Get-Command apt-get -ErrorAction Ignore) { Install-Packages -Debian nsis }
    if (-not (Get-Command makensis -ErrorAction Ignore)) { return $false }
    $PSNativeCommandUseErrorActionPreference = $false
    $target = $Architecture -eq 'x64' ? 'amd64-unicode' : 'x86-unicode'
    makensis -V0 "-XTarget $target" "-XOutFile artifacts/windows/empty.exe" -XSection -XSectionEnd 2>&1 | Out-Null
    $LASTEXITCODE -eq 0
}

# For the tests: without the tools, only those of the setup program are skipped.
function New-SetupProgramIfPossible([string] $Architecture) {
    Remove-Item "artifacts/windows/*-$($SetupEndings[$Architecture])"
    if ($IsLinux -or (Test-SetupTools $Architecture)) { New-SetupProgram $Architecture | Out-Null }
    else { Write-Warning "NSIS or its stubs for $Architecture are missing, so the tests of the setup program are skipped." }
}

# Compressing takes over a minute, so the tests go without.
function New-SetupProgram([string] $Architecture = 'x64', [switch] $Compress) {
    if (-not (Test-SetupTools $Architecture)) { throw "Install NSIS 3 with its stubs and plug-ins for $Architecture." }

    $index = 0
    $calls = foreach ($voice in (Get-ChildItem VoiceData/voices/*.voice | Sort-Object Name).BaseName) {
        "  !insertmacro `${ACTION} $(($index++)) $voice `"$((Get-Locale $voice).name), $($voice.Split('-', 2)[1])`""
    }
    $voiceList = Join-Path $PWD artifacts windows voice-list.nsh
    Set-Content $voiceList @('!macro ForEachVoice ACTION'; $calls; '!macroend')

    $ending = $SetupEndings[$Architecture]
    Remove-Item "artifacts/windows/*-$ending"
    $setup = Join-Path $PWD artifacts windows "SapiVoices-$(Get-Version)-$ending"
    makensis -V2 -WX "-DVERSION=$(Get-Version)" "-DARCHITECTURE=$Architecture" "-DRELEASE=$(Resolve-Path $WindowsReleases[$Architecture])" `
        "-DVOICE_LIST=$voiceList" "-DCOMPRESS=$Compress" "-DOUTPUT=$setup" Installer/Setup/setup.nsi | Out-Host
    if ($Compress -and (Get-Item $setup).Length -gt 50e6) { throw "$setup is larger than 50 MB." }
    $setup
}

# Returns the path of the SAPI tests, as a Windows program that needs no .NET install.
function Publish-SapiTests([string] $Architecture = 'x64') {
    $folder = "artifacts/windows/tests-$Architecture"
    dotnet publish tests/Sapi.Tests -c Release -r win-$Architecture --self-contained -o $folder -v quiet -nologo -p:RunAnalyzers=false |
        Out-Host
    New-EmptyFolder artifacts/windows/scratch | Out-Null
    "$folder/SapiVoices.Sapi.Tests.exe"
}

# Runs the tests as a 32-bit program: the setup program's on both kinds of Windows, and the chosen ones on 32-bit Windows if Wine is used.
function Invoke-X86Tests([string] $Filter) {
    $tests, $report = (Publish-SapiTests x86), 'artifacts/windows/x86-results.xml'
    if ($IsWindows) { return & $tests test $report "$Filter|Setup32Tests" }
    Invoke-WindowsProgram $tests test $report Setup32Tests
    try {
        $env:WINEARCH = 'win32'
        Invoke-WindowsProgram $tests test $report "$Filter|Setup32Tests"
    }
    finally { $env:WINEARCH = $null }
}
