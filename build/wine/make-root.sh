#!/bin/sh
# make-root.sh ROOT [x86]: as root, puts Debian 13 with Wine 10 in a folder, since older Wine cannot select a voice.
# With x86, it adds 32-bit Wine, an emulator and a kernel for it. Finished steps are not repeated.
set -eu
root=$1
export DEBIAN_FRONTEND=noninteractive
install='apt-get -qq -o Dpkg::Options::=--force-unsafe-io install -y --no-install-recommends'

# Another checkout may be at the same work.
exec 9>"$root.lock"
flock 9

if [ ! -e "$root/ready" ]; then
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
  rm -rf --one-file-system "$root"
  debootstrap --variant=minbase trixie "$root" $mirror >/dev/null
  chroot "$root" sh -ec "apt-get -qq update; $install wine wine64; apt-get clean" >/dev/null
  mkdir "$root/checkout"
  touch "$root/ready"
fi

if [ "${2:-}" = x86 ] && [ ! -e "$root/ready-x86" ]; then
  chroot "$root" sh -ec "dpkg --add-architecture i386; apt-get -qq update
    $install wine32:i386 qemu-system-x86 e2fsprogs; apt-get clean
    cd \$(mktemp -d)
    apt-get -qq download \$(apt-cache depends linux-image-cloud-amd64 | sed -n 's/.*Depends: //p' | head -1)
    dpkg-deb -x *.deb .; cp boot/vmlinuz* /vmlinuz; rm -r \$PWD" >/dev/null
  touch "$root/ready-x86"
fi
