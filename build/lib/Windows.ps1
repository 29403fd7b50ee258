$WindowsRelease = 'artifacts/windows/release'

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

# Gathers what the setup program installs: the command line with its data, and both engines.
function Publish-WindowsRelease {
    $release = New-EmptyFolder $WindowsRelease
    Copy-Item "$(Publish-Native Cli win-x64)/*" $release -Recurse
    dotnet restore SapiEngine -v quiet | Out-Host
    Write-Notices $release Cli, SapiEngine
    Copy-Item docs/windows.md "$release/README.txt"
    foreach ($architecture in 'x64', 'x86') { Publish-Engine $architecture $release }
}

# Compressing takes over a minute, so the tests go without.
function New-SetupProgram([switch] $Compress) {
    if ($IsWindows) { $env:PATH += ";${env:ProgramFiles(x86)}\NSIS" }
    Install-Packages -Debian nsis -Commands makensis -Elsewhere 'Install NSIS 3 with its amd64 stubs and plug-ins.'

    $index = 0
    $calls = foreach ($voice in (Get-ChildItem VoiceData/voices/*.voice | Sort-Object Name).BaseName) {
        "  !insertmacro `${ACTION} $(($index++)) $voice `"$((Get-Locale $voice).name), $($voice.Split('-', 2)[1])`""
    }
    $voiceList = Join-Path $PWD artifacts windows voice-list.nsh
    Set-Content $voiceList @('!macro ForEachVoice ACTION'; $calls; '!macroend')

    Remove-Item artifacts/windows/*-setup.exe
    $setup = Join-Path $PWD artifacts windows "SapiVoices-$(Get-Version)-setup.exe"
    makensis -V2 -WX "-DVERSION=$(Get-Version)" "-DRELEASE=$(Resolve-Path $WindowsRelease)" "-DVOICE_LIST=$voiceList" `
        "-DCOMPRESS=$Compress" "-DOUTPUT=$setup" Installer/Setup/setup.nsi | Out-Host
    if ($Compress -and (Get-Item $setup).Length -gt 40e6) { throw "$setup is larger than 40 MB." }
    $setup
}

# Returns the path of the SAPI tests, as a Windows program that needs no .NET install.
function Publish-SapiTests {
    $folder = 'artifacts/windows/tests'
    dotnet publish tests/Sapi.Tests -c Release -r win-x64 --self-contained -o $folder -v quiet -nologo -p:RunAnalyzers=false | Out-Host
    New-EmptyFolder artifacts/windows/scratch | Out-Null
    "$folder/SapiVoices.Sapi.Tests.exe"
}
