function Invoke-AsRoot {
    if ((id -u) -eq 0) { env @args } else { sudo env @args }
}

# Installs the Debian packages that are missing. On other systems it checks for the commands, and says what to install.
function Install-Packages([string[]] $Debian, [string[]] $Commands, [string] $Elsewhere) {
    if (-not ($IsLinux -and (Get-Command apt-get -ErrorAction Ignore))) {
        $absent = @($Commands | Where-Object { -not (Get-Command $_ -ErrorAction Ignore) })
        if ($absent) { throw "$($absent -join ', ') not found. $Elsewhere" }
        return
    }

    $installed = dpkg-query --show --showformat '${db:Status-Status} ${Package}\n'
    $missing = @($Debian | Where-Object { "installed $_" -notin $installed })
    if (-not $missing) { return }
    if ((id -u) -ne 0 -and -not (Get-Command sudo -ErrorAction Ignore)) { throw "As root, run: apt-get install $missing" }

    Write-Host "Installing $missing"
    # An unreachable third-party source fails the update, yet Debian's own lists arrive.
    try { Invoke-AsRoot apt-get -qq update | Out-Null } catch { Write-Warning 'Some package lists could not be updated.' }
    Invoke-AsRoot DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600 -o Dpkg::Options::=--force-unsafe-io `
        install -y --no-install-recommends @missing | Out-Null
}
