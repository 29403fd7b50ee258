; The setup program. `build.ps1 package` defines VERSION, RELEASE (the files), VOICE_LIST, COMPRESS and OUTPUT.
; It places files; sapivoices.exe does the registering.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel admin
!if ${COMPRESS} == True
  SetCompressor /SOLID lzma
!else
  SetCompress off
!endif

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh
!include "${VOICE_LIST}"
!include voices-page.nsh
!include releases.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\SapiVoices"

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
!define MUI_FINISHPAGE_TEXT_LARGE
!define MUI_FINISHPAGE_TEXT "Restart your screen reader, choose its Microsoft Speech API version 5 synthesizer, and pick a voice whose name starts with SapiVoices.$\r$\n$\r$\nIf a voice is missing or silent, open a new command prompt and run: sapivoices doctor"
Page custom ShowVoicesPage LeaveVoicesPage
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; The folder of this installation's files.
Var Release

; Runs the command line. Leaves its exit code in $0 and what it printed in $1.
!macro Run ARGUMENTS
  nsExec::ExecToStack '"$Release\sapivoices.exe" ${ARGUMENTS}'
  Pop $0
  Pop $1
  DetailPrint $1
!macroend

!macro Fail MESSAGE
  MessageBox MB_OK|MB_ICONSTOP "${MESSAGE}" /SD IDOK
  SetErrorLevel 2
  Abort
!macroend

!macro AnnouncePathChange
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=1000
!macroend

Function .onInit
  ${IfNot} ${AtLeastWin10}
    !insertmacro Fail "SapiVoices needs Windows 10 or later."
  ${EndIf}
  Call ChooseFirstVoices
FunctionEnd

Section
  ; A new folder each time: a running screen reader keeps its DLL, and the data that matches it.
  System::Call "kernel32::GetSystemTimeAsFileTime(*l .r0)"
  StrCpy $Release "$INSTDIR\release-${VERSION}-$0"
  SetOutPath $Release
  ClearErrors
  File /r "${RELEASE}/*"
  ${If} ${Errors}
    StrCpy $0 2
    StrCpy $1 "Its files could not be written to $INSTDIR. The disk may be full."
  ${Else}
    !insertmacro Run 'sapi register --on-path --voices "$Voices"'
  ${EndIf}
  SetOutPath $INSTDIR
  ${If} $0 != 0
    RMDir /r $Release
    SetOutPath $TEMP
    RMDir $INSTDIR
    !insertmacro Fail "SapiVoices could not be installed.$\r$\n$1"
  ${EndIf}

  !insertmacro Run "browser register --machine"
  !insertmacro AnnouncePathChange
  WriteUninstaller "$INSTDIR\uninstall.exe"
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

  !insertmacro Run "browser unregister --machine"
  !insertmacro AnnouncePathChange
  DeleteRegKey HKLM "${UNINSTALL_KEY}"
  Push ""
  Call un.RetireOtherReleases
  Delete "$INSTDIR\uninstall.exe"
  RMDir /REBOOTOK $INSTDIR
SectionEnd
