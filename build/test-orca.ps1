# Has Debian's Orca read a GTK window in each language, and checks the sound that it makes: [-Name TEXT] runs the tests so named.
param([string] $Name = 'OrcaTests')

if (-not $IsLinux) { throw 'Orca runs only on Linux.' }
$packages = 'orca', 'speech-dispatcher', 'pulseaudio', 'pulseaudio-utils', 'xvfb', 'xdotool', 'x11-xkb-utils', 'dbus-daemon',
'at-spi2-core', 'locales', 'procps', 'fonts-noto-core'
Install-Packages $packages -Commands orca, speech-dispatcher, pulseaudio, parec, Xvfb, xdotool, setxkbmap, dbus-daemon, localedef `
    -Elsewhere "Install your system's equivalents of these Debian packages: $packages"
if (Get-Process orca -ErrorAction Ignore | Where-Object { (stat --format %u "/proc/$($_.Id)") -eq (id -u) }) {
    throw 'Orca is running, and will not start twice for one user. Run this as another user.'
}

dotnet test tests/Hosts.Tests -c Release -nologo --filter "TestCategory=Orca&FullyQualifiedName~$Name" --logger 'console;verbosity=detailed'
