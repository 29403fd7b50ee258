# Trains the models and voices again: -Data DIR [-Task NAME-OR-WILDCARD [arguments]]
param([string] $Data, [string] $Task = 'train-*')

Invoke-Trainers (Resolve-DataFolder $Data) $Task $args
