#!/bin/sh
# in-root.sh ROOT COMMAND...: runs a command inside the Wine root, with the current folder as /checkout.
# The mounts are private and vanish with the command.
set -eu
[ "$(id -u)" = 0 ] || as_root=--map-root-user
exec unshare ${as_root:-} --mount sh -ec '
  root=$1; shift
  mount --bind . "$root/checkout"
  mount --rbind /dev "$root/dev"
  mount --rbind /proc "$root/proc"
  PATH=$PATH:/usr/sbin exec chroot "$root" env -u TMPDIR -C /checkout HOME=/tmp XDG_RUNTIME_DIR=/tmp "$@"' sh "$@"
