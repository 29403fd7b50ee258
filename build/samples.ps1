# Makes a page of samples of every voice, and a listening test for each language: [-Output artifacts/samples] [-Voice FILE.voice,...]
param([string] $Output = 'artifacts/samples', [string[]] $Voice = @())

# It reads none of the public data, so any folder will do for that.
Invoke-Trainers . make-samples (@($Output) + $Voice)
