function Invoke-Step([string] $Title, [scriptblock] $Work) {
    Write-Host "== $Title"
    $clock = [Diagnostics.Stopwatch]::StartNew()
    & $Work
    Write-Host ('== {0}: {1:0} s' -f $Title, $clock.Elapsed.TotalSeconds)
}

# Runs every task whose name matches, so that a new file joins in without an edit elsewhere.
function Invoke-Tasks([string] $Pattern, [hashtable] $Options = @{}) {
    foreach ($file in Get-ChildItem build -Filter "$Pattern.ps1" | Sort-Object Name) {
        Invoke-Step $file.BaseName { & $file @Options }
    }
}

function Build-Project([string] $Project) {
    dotnet build $Project -c Release -v quiet -nologo @args | Out-Host
}

# The path of a program that Build-Project has made.
function Get-Program([string] $Project, [string] $Name) {
    Join-Path $PWD artifacts bin $Project release ($IsWindows ? "$Name.exe" : $Name)
}

function New-EmptyFolder([string] $Path) {
    if (Test-Path $Path) { Remove-Item $Path -Recurse -Force }
    (New-Item $Path -ItemType Directory).FullName
}

function Resolve-DataFolder([string] $Data) {
    if (-not $Data) { throw 'Name the data folder, which holds text and speech, with -Data DIR.' }
    if (-not (Test-Path -LiteralPath (Join-Path $Data text))) { throw "$Data is not the data folder: it holds no text folder." }
    (Resolve-Path -LiteralPath $Data).Path
}

function Get-Version { (Select-Xml -Path Directory.Build.props -XPath //Version).Node.InnerText }
