#Requires -Version 7.4
# Runs a task: build.ps1 NAME [options] runs build/NAME.ps1 from the repository's root,
# with the functions of build/lib at hand. A task's first line says what it does.
param([string] $Name = 'build')

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$ProgressPreference = 'SilentlyContinue'

Push-Location $PSScriptRoot
try {
    $tasks = Get-ChildItem build/*.ps1 | Sort-Object BaseName
    if ($Name -notin $tasks.BaseName) {
        'Usage: build.ps1 TASK [options]'
        $tasks | ForEach-Object { '  {0,-18}{1}' -f $_.BaseName, (Get-Content $_ -First 1).TrimStart('# ') }
        exit ($Name -eq 'help' ? 0 : 2)
    }

    # A task that must end on its own last line sets this instead of throwing.
    $Outcome = @{ ExitCode = 0 }
    Get-ChildItem build/lib/*.ps1 | ForEach-Object { . $_ }
    & "./build/$Name.ps1" @args
    exit $Outcome.ExitCode
}
catch {
    [Console]::Error.WriteLine("build.ps1 ${Name}: $($_.Exception.Message)")
    exit 1
}
finally {
    Pop-Location
}
