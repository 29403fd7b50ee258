# The Wine root takes minutes to make, so it lives outside the checkout, where every clone finds it.
function Get-WineRoot {
    $cache = $env:SAPIVOICES_CACHE ?? (Join-Path ($env:XDG_CACHE_HOME ?? "$HOME/.cache") sapivoices)
    Join-Path (New-Item $cache -ItemType Directory -Force).FullName wine-root
}

function Install-Wine([switch] $X86) {
    if (-not $IsLinux) { throw 'The SAPI tests need Windows or Linux.' }
    $root = Get-WineRoot
    if (Test-Path (Join-Path $root ($X86 ? 'ready-x86' : 'ready'))) { return }
    Install-Packages -Debian debootstrap -Commands debootstrap, unshare -Elsewhere 'Install debootstrap and util-linux.'
    Write-Host "Putting Wine 10 in $root"
    Invoke-AsRoot sh build/wine/make-root.sh $root ($X86 ? 'x86' : 'x64')
}

function Invoke-InWineRoot { sh build/wine/in-root.sh (Get-WineRoot) @args }

# Runs a Windows program, under Wine where need be. Paths must be relative to the checkout.
function Invoke-WindowsProgram([string] $Program) {
    if ($IsWindows) { return & $Program @args }
    Install-Wine
    Invoke-InWineRoot sh build/wine/run.sh $Program @args
}
