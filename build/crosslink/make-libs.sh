#!/bin/sh
# make-libs.sh x64|x86 OUTDIR: compiles the CRT shim and writes every import library the link needs.
set -eu
arch=$1 out=$2 here=$(dirname "$0")
mkdir -p "$out"

ucrt="malloc calloc realloc free _aligned_malloc _aligned_free exit abort _purecall
  _configure_wide_argv __p___argc __p___wargv _initialize_onexit_table _register_onexit_function _execute_onexit_table
  memcmp memcpy memmove memset strcmp strcpy strlen strnlen strstr _stricmp strtoul strtoull __stdio_common_vsnprintf_s
  acosh acoshf asinh asinhf atanh atanhf cbrt cbrtf ceil floor fma fmaf log2 log2f modf"
if [ "$arch" = x64 ]; then
  triple=x86_64 prefix=__imp_ machine=i386:x86-64 ntdll=__chkstk version=
  ucrt="$ucrt __C_specific_handler ceilf floorf modff"
  for f in acos asin atan atan2 cos cosh exp fmod log log10 pow sin sinh sqrt tan tanh; do ucrt="$ucrt $f ${f}f"; done
else
  triple=i686 prefix=__imp__ machine=i386 ntdll="_chkstk _alloca_probe _alldiv _allmul _allrem _allshl _allshr _aulldiv _aullrem _aullshr"
  # mingw-w64 lacks these two for x86.
  version="GetFileVersionInfoExW@20 GetFileVersionInfoSizeExW@12"
  ucrt="$ucrt _except_handler4_common _CIatan2 _CIcosh _CIfmod _CIsinh _CItanh"
  for f in acos asin atan cos exp log log10 pow sin sqrt tan; do ucrt="$ucrt _libm_sse2_${f}_precise"; done
fi

import_lib() {
  dll=$1; shift
  printf '%s\n' "LIBRARY $dll.dll" EXPORTS "$@" > "$out/$dll.def"
  llvm-dlltool -k -m $machine -d "$out/$dll.def" -l "$out/$dll.lib"
}
import_lib ucrtbase $ucrt
# mingw-w64 supplies only the names: its own archives are not marked SafeSEH, which the x86 link refuses.
names_in() { llvm-nm --defined-only "/usr/$triple-w64-mingw32/lib/lib$1.a" | sed -n "s/.* I $prefix\([A-Za-z]\)/\1/p" | sort -u; }
import_lib ntdll $ntdll $(names_in ntdll | grep -E '^(Nt|Rtl)')
for lib in advapi32 bcrypt crypt32 iphlpapi kernel32 mswsock ncrypt normaliz ole32 oleaut32 secur32 user32 ws2_32; do
  import_lib $lib $(names_in $lib)
done
import_lib version $version $(names_in version)

target="--target=$triple-pc-windows-msvc -mno-incremental-linker-compatible"
for source in crt dll exe; do
  clang $target -c -O2 -ffreestanding -fno-stack-protector "$here/$source.c" -o "$out/$source.obj"
done
clang $target -c "$here/$arch.s" -o "$out/helpers.obj"
