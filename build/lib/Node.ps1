function Install-NodePackages {
    if (-not (Get-Command npm -ErrorAction Ignore)) { throw 'npm not found. Install Node.js 20.19 or later from nodejs.org.' }
    $installed = Get-Item node_modules/.package-lock.json -Force -ErrorAction Ignore
    if ($installed -and $installed.LastWriteTime -ge (Get-Item package-lock.json).LastWriteTime) { return }
    npm ci --ignore-scripts --no-audit --no-fund --loglevel error | Out-Host
}
