# Makes the packages in artifacts/packages, and has each speak outside the checkout: [-Kind setup|linux|tool|library]
param([ValidateSet('setup', 'linux', 'tool', 'library')] [string] $Kind)

$packages = (New-Item artifacts/packages -ItemType Directory -Force).FullName
$outside = [IO.Directory]::CreateTempSubdirectory('sapivoices').FullName
$version = Get-Version

function Test-Speaks([string] $Program) {
    foreach ($language in Get-Languages) {
        Invoke-WithoutProfile { & $Program say --voice $language --output "$outside/said.wav" (Get-Locale $language).sample }
        if ((Get-Item "$outside/said.wav").Length -lt 20KB) { throw "$Program says too little in $language." }
    }
}

$makers = [ordered] @{
    setup   = {
        Publish-WindowsRelease
        Copy-Item (New-SetupProgram -Compress) $packages
        & ./build/test-sapi.ps1 -NoPublish -Filter SetupTests
    }
    linux   = {
        if (-not $IsLinux) { return 'The Linux archive can be made only on Linux.' }
        $folder = Publish-Native Cli linux-x64
        Copy-Item LICENSE, README.md $folder
        $archive = "$packages/sapivoices-$version-linux-x64.tar.gz"
        tar -czf $archive -C $folder --owner=0 --group=0 "--transform=s,^\.,sapivoices-$version," .
        tar -xzf $archive -C $outside
        Test-Speaks "$outside/sapivoices-$version/sapivoices"
    }
    tool    = {
        dotnet pack Cli -c Release -o $packages -v quiet -nologo -p:RunAnalyzers=false
        dotnet tool install SapiVoices.Tool --version $version --source $packages --tool-path "$outside/tool"
        Test-Speaks "$outside/tool/sapivoices"
    }
    library = {
        dotnet pack build/nuget -c Release -o $packages -v quiet -nologo -p:RunAnalyzers=false
        Set-Content "$outside/speak.cs" @"
#:package SapiVoices@$version
#:property PublishAot=false
#:property RestoreAdditionalProjectSources=$packages
#:property RestorePackagesPath=$outside/restored
var library = new SapiVoices.VoiceLibrary();
return library.Voices.Count > 0 && library.Voices.All(voice => library.Load(voice.Name).Speak("1").Read(new short[1000]) == 1000) ? 0 : 1;
"@
        Invoke-WithoutProfile { dotnet run --file "$outside/speak.cs" }
    }
}

try {
    foreach ($each in $Kind ? $Kind : $makers.Keys) { Invoke-Step $each $makers[$each] }
}
finally {
    Remove-Item $outside -Recurse -Force
}
Get-ChildItem $packages | ForEach-Object { '{0,6:0.0} MB  {1}' -f ($_.Length / 1e6), $_.Name }
