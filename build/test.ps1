# Runs every setup-* task, the linters and all tests: [-Project NAME-OR-WILDCARD] leaves out the linters and other projects.
param([string] $Project)

$projects = @(Get-ChildItem tests -Directory -Filter "$($Project ? $Project : '*').Tests" | Sort-Object Name)
if (-not $projects) { throw "There is no tests/$Project.Tests." }
$total = @{ Passed = 0; Failed = 0; Skipped = 0 }
$results = New-EmptyFolder artifacts/test-results

# A step that breaks counts as one failure, and the others still run.
function Invoke-Counted([string] $Title, [scriptblock] $Counted) {
    $before = $total.Failed
    try { Invoke-Step $Title $Counted }
    catch {
        Write-Host "$Title failed: $($_.Exception.Message)"
        if ($total.Failed -eq $before) { $total.Failed++ }
    }
}

function Add-Results([string] $File) {
    $run = (Select-Xml -Path $File -XPath '/*').Node
    if ([int] $run.total -eq 0) { throw 'It ran no test.' }
    $total.Passed += [int] $run.passed
    $total.Failed += [int] $run.failed
    $total.Skipped += [int] $run.skipped + [int] $run.inconclusive
}

Invoke-Tasks setup-*
if (-not $Project) { Invoke-Counted lint { & ./build/lint.ps1 } }

foreach ($folder in $projects) {
    Invoke-Counted $folder.Name {
        $report = "artifacts/test-results/SapiVoices.$($folder.Name).xml"
        try {
            [string[]] $reuse = $Project ? @() : '--no-build'
            if ($folder.Name -eq 'Sapi.Tests') { & ./build/test-sapi.ps1 }
            elseif ($folder.Name -eq 'Nvda.Tests') { & ./build/test-nvda.ps1 }
            else { dotnet test $folder -c Release -nologo @reuse '--' "NUnit.TestOutputXml=$results" }
        }
        finally {
            if (Test-Path $report) { Add-Results $report }
        }
        if (-not (Test-Path $report)) { throw 'It left no report.' }
    }
}

"$($total.Passed) passed, $($total.Failed) failed" + ($total.Skipped ? ", $($total.Skipped) skipped" : '')
$Outcome.ExitCode = $total.Failed ? 1 : 0
