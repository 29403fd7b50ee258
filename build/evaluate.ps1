# Measures the models and voices, and runs every evaluate-* task: -Data DIR [-Judges DIR] [-Task NAME-OR-WILDCARD]
param(
    [Parameter(Position = 0)] [string] $Data,
    [Parameter(Position = 1)] [string] $Task,
    [string] $Judges,
    [Parameter(ValueFromRemainingArguments)] [string[]] $Arguments = @())

$Data = Resolve-DataFolder $Data
Invoke-Trainers $Data ($Task ? $Task : 'evaluate-*') $Arguments -Judges $Judges
if (-not $Task) { Invoke-Tasks evaluate-* @{ Data = $Data } }
