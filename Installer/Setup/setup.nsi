; The setup program. `build.ps1 package` defines VERSION, ARCHITECTURE, RELEASE (the files), VOICE_LIST, COMPRESS and OUTPUT.
; It places files; sapivoices.exe does the registering.
; Paths here use backslashes, which NSIS understands on every system.
!if ${ARCHITECTURE} == x64
  Target amd64-unicode
!else
  Target x86-unicode
!endif
ManifestDPIAware true
RequestExecutionLevel admin
!if ${COMPRESS} == True
  SetCompressor /SOLID lzma
!else
  SetCompress off
!endif

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\SapiVoices"
!define SHORTCUT "$SMPROGRAMS\SapiVoices settings.lnk"
; The folders beside the releases, which upgrades keep. The command line knows both names.
!define EXTENSION BrowserExtension
!define OWN_VOICES OwnVoices

; The folder of this installation's files.
Var Release
; What the command line said on registering, which includes the kinds of program that can use the voices.
Var Registered

!macro Fail MESSAGE
  MessageBox MB_OK|MB_ICONSTOP "${MESSAGE}" /SD IDOK
  SetErrorLevel 2
  Abort
!macroend

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh
!include x64.nsh
!include "${VOICE_LIST}"
!include permissions.nsh
!include releases.nsh
!include run.nsh
!include voices-page.nsh

Name SapiVoices
OutFile "${OUTPUT}"
BrandingText "SapiVoices ${VERSION}"
InstallDir "$PROGRAMFILES64\SapiVoices"
InstallDirRegKey HKLM "${UNINSTALL_KEY}" InstallLocation
VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName SapiVoices
VIAddVersionKey FileDescription "SapiVoices setup"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "GPL-3.0-or-later"

!define MUI_FINISHPAGE_NOREBOOTSUPPORT
!define MUI_FINISHPAGE_TITLE "SapiVoices is installed"
!define MUI_FINISHPAGE_TEXT "Restart your screen reader, choose its Microsoft Speech API version 5 synthesizer, \
  and pick a voice whose name starts with SapiVoices.$\r$\n$\r$\n\
  In NVDA's Speech settings, turn off Automatic language switching, or pages marked as English go to another voice.$\r$\n$\r$\n\
  $Registered$\r$\n\
  The Start menu has SapiVoices settings. If a voice is missing or silent, run sapivoices doctor in a new command prompt."
Page custom ShowVoicesPage LeaveVoicesPage
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

!macro AnnouncePathChange
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=1000
!macroend

Function .onInit
  ${IfNot} ${AtLeastWin10}
    !insertmacro Fail "SapiVoices needs Windows 10 or later."
  ${EndIf}
  !if ${ARCHITECTURE} == x86
    ; Windows 10 on ARM runs only the 32-bit programs of ours; Windows 11 runs both kinds.
    ${If} ${IsNativeAMD64}
    ${OrIf} ${AtLeastBuild} 22000
      !insertmacro Fail "This setup program is for 32-bit Windows. Run SapiVoices-${VERSION}-setup.exe instead."
    ${EndIf}
  !endif
  Call ChooseFirstVoices
  Call ChooseWhetherEnglish
FunctionEnd

; Sets the error flag on failure. The folders are closed to users before anything that will be run is put in them.
Function PlaceRelease
  Call NoteIfShared
  ClearErrors
  ${If} $3 == ""
    !insertmacro ProtectFolder $INSTDIR
  ${EndIf}
  !insertmacro ProtectFolder $Release
  !insertmacro ProtectFolder "$INSTDIR\${EXTENSION}"
  !insertmacro ProtectFolder "$INSTDIR\${OWN_VOICES}"
  SetOutPath $Release
  File /r /x ${EXTENSION} "${RELEASE}\*"
FunctionEnd

Function AddShortcut
  SetShellVarContext all
  ${If} ${IsNativeARM64}
    ; Its own rundll32 is an ARM64 program.
    CreateShortcut "${SHORTCUT}" "$WINDIR\SysWOW64\rundll32.exe" '"$Release\SapiEngine-x86.dll",ShowSettings'
  ${Else}
    CreateShortcut "${SHORTCUT}" "$SYSDIR\rundll32.exe" '"$Release\SapiEngine-${ARCHITECTURE}.dll",ShowSettings'
  ${EndIf}
FunctionEnd

Section
  ; A new folder each time: a running screen reader keeps its DLL, and the data that matches it.
  System::Call "kernel32::GetSystemTimeAsFileTime(*l .r0)"
  StrCpy $Release "$INSTDIR\release-${VERSION}-$0"
  Call PlaceRelease
  ${If} ${Errors}
    StrCpy $0 2
    StrCpy $1 "Its files could not be written to $INSTDIR. The disk may be full, or unable to keep permissions."
  ${Else}
    !insertmacro Run 'sapi register --on-path --voices "$Voices" --also-english $AlsoEnglish'
  ${EndIf}
  SetOutPath $INSTDIR
  ${If} $0 != 0
    RMDir /r $Release
    RMDir "$INSTDIR\${EXTENSION}"
    RMDir "$INSTDIR\${OWN_VOICES}"
    SetOutPath $TEMP
    RMDir $INSTDIR
    !insertmacro Fail "SapiVoices could not be installed.$\r$\n$1"
  ${EndIf}
  StrCpy $Registered $1

  ; A browser loads the extension in place, so its folder never changes.
  SetOutPath "$INSTDIR\${EXTENSION}"
  File /r "${RELEASE}\${EXTENSION}\*"
  SetOutPath $INSTDIR
  Call RefreshOldExtensions
  !insertmacro Run "browser register --machine"
  Call AddShortcut
  !insertmacro AnnouncePathChange
  WriteUninstaller "$INSTDIR\uninstall.exe"
  !insertmacro Protect "$INSTDIR\uninstall.exe"
  WriteRegStr HKLM "${UNINSTALL_KEY}" DisplayName SapiVoices
  WriteRegStr HKLM "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKLM "${UNINSTALL_KEY}" Publisher "SapiVoices contributors"
  WriteRegStr HKLM "${UNINSTALL_KEY}" InstallLocation $INSTDIR
  WriteRegStr HKLM "${UNINSTALL_KEY}" Release $Release
  WriteRegStr HKLM "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKLM "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKLM "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKLM "${UNINSTALL_KEY}" NoRepair 1
  Push $Release
  Call RetireOtherReleases
SectionEnd

Section Uninstall
  SetOutPath $TEMP
  ReadRegStr $Release HKLM "${UNINSTALL_KEY}" Release
  !insertmacro Run "sapi unregister --on-path"
  ${If} $0 != 0
    !insertmacro Fail "The voices could not be taken out of Windows' list. Install SapiVoices again, then remove it.$\r$\n$1"
  ${EndIf}

  !insertmacro Run "sapi logon --remove"
  !insertmacro Run "browser unregister --machine"
  SetShellVarContext all
  Delete "${SHORTCUT}"
  RMDir /r "$INSTDIR\${EXTENSION}"
  ; Only if empty: the copy of a recorded voice may be the last one.
  RMDir "$INSTDIR\${OWN_VOICES}"
  !insertmacro AnnouncePathChange
  DeleteRegKey HKLM "${UNINSTALL_KEY}"
  Push ""
  Call un.RetireOtherReleases
  Delete "$INSTDIR\uninstall.exe"
  RMDir /REBOOTOK $INSTDIR
SectionEnd
