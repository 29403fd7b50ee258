# Runs the trainer's tasks whose names match a wildcard, in name order.
function Invoke-Trainers([string] $Data, [string] $Pattern, [string[]] $Arguments = @(), [string] $Judges) {
    Build-Project Training/Trainers
    $trainers = Get-Program Trainers SapiVoices.Trainers
    $usage = & { $PSNativeCommandUseErrorActionPreference = $false; & $trainers 2>&1 }
    $known = @($usage | ForEach-Object { if ("$_" -match '^  (\S+)') { $Matches[1] } })
    $chosen = @($known -like $Pattern)
    if (-not $chosen) { throw "No task matches $Pattern. The tasks are: $($known -join ', ')." }
    [string[]] $options = @(if ($Judges) { '--judges'; (Resolve-Path -LiteralPath $Judges).Path })
    foreach ($trainer in $chosen) {
        Invoke-Step $trainer { & $trainers @options $Data $trainer @Arguments }
    }
}
