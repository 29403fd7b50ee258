#!/bin/sh
# run.sh PROGRAM ARGUMENT...: inside the Wine root, runs a Windows program with a clean registry, then stops Wine.
set -eu
. build/wine/prefix.sh
cp $WINEPREFIX/clean/*.reg $WINEPREFIX

mount -t tmpfs -o size=4k full /mnt
head -c 4096 /dev/zero >/mnt/filler
export SAPIVOICES_FULL_DISK='Z:\mnt'

export XAUTHORITY=/checkout/artifacts/xauthority
# The sound device is a file.
export ALSA_CONFIG_PATH=/checkout/build/wine/alsa.conf SAPIVOICES_PLAYED='Z:\checkout\artifacts\played.raw'

timeout 1200 $wine "$@"
