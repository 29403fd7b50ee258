@echo off
rem Runs build.ps1 with the PowerShell that .config\dotnet-tools.json names.
setlocal
cd /d "%~dp0"
set POWERSHELL_TELEMETRY_OPTOUT=1
dotnet tool restore >nul || exit /b 1
dotnet pwsh -NoProfile -ExecutionPolicy Bypass -File build.ps1 %*
