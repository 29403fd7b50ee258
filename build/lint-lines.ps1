# Fails on a new or changed line of code that is longer than .editorconfig allows: [-Prune] forgets old long lines that are gone.
param([switch] $Prune)

$limit = [int] (Select-String '^max_line_length = (\d+)' .editorconfig).Matches[0].Groups[1].Value
# Older lines are known by a hash of their text, so they may move but not change. Nothing is ever added to the list.
$list = 'build/old-long-lines.txt'
$old = [Collections.Generic.HashSet[string]] [string[]] (Get-Content $list)

$long = Get-ChildItem -Exclude artifacts, node_modules | Get-ChildItem -Recurse -File |
    Where-Object Extension -In .cs, .c, .h, .js, .ts, .ps1, .sh, .nsi, .nsh |
    Select-String "^.{$($limit + 1)}" | ForEach-Object {
        $hash = [Security.Cryptography.SHA256]::HashData([Text.Encoding]::UTF8.GetBytes($_.Line.Trim()))
        @{ Hash = [Convert]::ToHexString($hash, 0, 4); Place = "$($_.RelativePath($PWD)):$($_.LineNumber)" }
    }

if ($Prune) { Set-Content $list ($long.Hash | Where-Object { $old.Contains($_) } | Sort-Object -Unique) }
$new = @($long | Where-Object { -not $old.Contains($_.Hash) })
if ($new) { throw "These lines are longer than $limit characters:`n$($new.Place -join "`n")" }
