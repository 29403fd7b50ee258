#!/bin/sh
# x86-host.sh PAYLOAD: inside the Wine root, boots an emulated machine with no network that runs x86-guest.sh.
# Some kernels run no 32-bit code. Emulation is slow, so the guest gets a Wine prefix that needs no set-up.
set -eu
. build/wine/prefix.sh
disk=artifacts/x86/disk image=artifacts/x86/disk.img
rm -rf $disk $image
mkdir -p $disk/dev $disk/etc $disk/proc $disk/tmp $disk/usr $disk/prefix/dosdevices $disk/prefix/drive_c/windows
cp -a /bin /lib /lib64 $disk
cp /etc/ld.so.cache /etc/passwd $disk/etc
cp -r "$1" $disk/payload
install build/wine/x86-guest.sh $disk/init

cp $WINEPREFIX/clean/*.reg $disk/prefix
ln -s ../drive_c $disk/prefix/dosdevices/c:
ln -s / $disk/prefix/dosdevices/z:
cp -rs /usr/lib/x86_64-linux-gnu/wine/x86_64-windows $disk/prefix/drive_c/windows/system32
cp -rs /usr/lib/i386-linux-gnu/wine/i386-windows $disk/prefix/drive_c/windows/syswow64

# In a namespace of its own, so that nothing can ever delete through the mount.
unshare --mount --propagation unchanged sh -ec "mount --bind /usr $disk/usr; /sbin/mkfs.ext4 -q -O ^has_journal -d $disk $image 4G" >/dev/null
timeout 3000 qemu-system-x86_64 -accel tcg -cpu Nehalem -smp 1 -m 2G -nic none -display none -monitor none -serial stdio -no-reboot \
  -kernel /vmlinuz -drive file=$image,if=none,id=disk,format=raw,cache=unsafe -device nvme,drive=disk,serial=1 \
  -append 'root=/dev/nvme0n1 rootwait rw console=ttyS0 quiet panic=-1 mitigations=off init=/init' </dev/null
rm -rf $disk $image
