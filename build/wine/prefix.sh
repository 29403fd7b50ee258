# Sourced inside the Wine root: makes the checkout's Wine prefix once, with copies of its registry in clean/.
export WINEPREFIX=/checkout/artifacts/wine-prefix WINEDEBUG=${WINEDEBUG:--all} LC_ALL=C.UTF-8
wine=/usr/lib/wine/wine64 server=/usr/lib/wine/wineserver64
if [ "${WINEARCH:-}" = win32 ]; then
  WINEPREFIX=$WINEPREFIX-32-bit wine=/usr/lib/wine/wine
fi
stop() { $server -k || true; $server -w; }
# Tools that walk the checkout, such as dotnet format, would follow drive Z: through the whole machine.
trap 'stop; rm -f $WINEPREFIX/dosdevices/z:' EXIT

if [ ! -e $WINEPREFIX/clean/system.reg ]; then
  rm -rf $WINEPREFIX
  WINEDLLOVERRIDES='mscoree,mshtml=' $wine wineboot -i >/dev/null 2>&1
  # Without this key, a 64-bit-only prefix sends 32-bit class registrations to the 64-bit view.
  $wine reg add 'HKLM\Software\Classes\Wow6432Node\CLSID' /f >/dev/null
  # Wine's placeholder voice has no language, which crashes System.Speech.
  $wine reg delete 'HKLM\Software\Microsoft\Speech\Voices\Tokens\Wine Default Voice' /f >/dev/null
  # A crash must end the run, not wait in a debugger.
  $wine reg add 'HKLM\Software\Microsoft\Windows NT\CurrentVersion\AeDebug' /v Debugger /d '' /f >/dev/null
  stop
  mkdir $WINEPREFIX/clean
  cp $WINEPREFIX/user.reg $WINEPREFIX/system.reg $WINEPREFIX/clean
fi
ln -sfn / $WINEPREFIX/dosdevices/z:
