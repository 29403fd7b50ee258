#!/bin/sh
# Runs build.ps1 with the PowerShell that .config/dotnet-tools.json names.
set -e
cd "$(dirname "$0")"
restored=$(dotnet tool restore 2>&1) || { echo "$restored" >&2; exit 1; }
POWERSHELL_TELEMETRY_OPTOUT=1 exec dotnet pwsh -NoProfile -File build.ps1 "$@"
