#!/bin/sh
# The emulated machine's only program: runs the probe under 32-bit Wine, then restarts, which ends the emulator.
export PATH=/usr/bin HOME=/tmp WINEPREFIX=/prefix WINEDEBUG=-all
# Wine's start-up and services would take far longer than the probe.
export WINEDLLOVERRIDES='wineboot.exe,explorer.exe,services.exe,winedbg.exe=d'
mount -t proc proc /proc
mount -t devtmpfs dev /dev
cd /payload
/usr/lib/wine/wineserver64 -p
{
  /usr/lib/wine/wine 'C:\windows\syswow64\regsvr32.exe' /s sapi.dll
  timeout 1200 /usr/lib/wine/wine SapiVoices.Sapi.Probe.exe .
} </dev/null 2>&1 | cat
sleep 1
echo b >/proc/sysrq-trigger
