# Measures the models and voices, and runs every evaluate-* task: -Data DIR [-Task NAME-OR-WILDCARD]
param([string] $Data, [string] $Task)

$Data = Resolve-DataFolder $Data
Invoke-Trainers $Data ($Task ? $Task : 'evaluate-*') $args
if (-not $Task) { Invoke-Tasks evaluate-* @{ Data = $Data } }
