# Checks formatting, style and analyzer rules, and runs every lint-* task.
$solution = Get-Content SapiVoices.sln -Raw
$unlisted = Get-ChildItem */*.csproj, */*/*.csproj | Where-Object { -not $solution.Contains("\$($_.Name)") }
if ($unlisted) { throw "SapiVoices.sln lacks $($unlisted.Name), so it would go unchecked." }

# The build enforces the style and analyzer rules as errors, which leaves only the layout to dotnet format.
Invoke-Step 'build with analyzers' { Build-Project SapiVoices.sln }
Invoke-Step 'dotnet format' { dotnet format whitespace --folder --verify-no-changes --exclude artifacts '**/node_modules' }
Invoke-Tasks lint-*
