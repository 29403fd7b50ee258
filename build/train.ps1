# Trains the models and voices again: -Data DIR [-Judges DIR] [-Task NAME-OR-WILDCARD [arguments]]
param(
    [Parameter(Position = 0)] [string] $Data,
    [Parameter(Position = 1)] [string] $Task = 'train-*',
    [string] $Judges,
    [Parameter(ValueFromRemainingArguments)] [string[]] $Arguments = @())

Invoke-Trainers (Resolve-DataFolder $Data) $Task $Arguments -Judges $Judges
