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

# Some kernels run no 32-bit code.
function Test-RunsX86 {
    if ($IsWindows) { return $true }
    Install-Wine -X86
    $PSNativeCommandUseErrorActionPreference = $false
    Invoke-InWineRoot /usr/lib/wine/wine --version 2>&1 | Out-Null
    $LASTEXITCODE -eq 0
}

# Runs a Windows program, under Wine where need be. Paths must be relative to the checkout.
# Wine stands for 32-bit Windows if WINEARCH is win32.
function Invoke-WindowsProgram([string] $Program) {
    if ($IsWindows) { return & $Program @args }
    Install-Wine
    Install-Packages -Debian xvfb, xauth -Commands xvfb-run, xauth -Elsewhere 'Install Xvfb and xauth.'
    # Wine sees only the checkout, so the display's key lies there.
    xvfb-run --auto-servernum --auth-file=artifacts/xauthority sh build/wine/in-root.sh (Get-WineRoot) sh build/wine/run.sh $Program @args
}
