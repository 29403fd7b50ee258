; Removes the folders of earlier installations. One that a program still uses stays whole until Windows restarts,
; because the engine opens its data as it needs it, and must not fall silent in a running screen reader.
!define DELAY_UNTIL_REBOOT 4

; Sets $3 if the file in folder $2 is loaded, which Windows shows by refusing to open it for writing.
!macro NoteIfLoaded FILE
  ${If} ${FileExists} "$2\${FILE}"
    ClearErrors
    FileOpen $4 "$2\${FILE}" a
    ${If} ${Errors}
      StrCpy $3 loaded
    ${Else}
      FileClose $4
    ${EndIf}
  ${EndIf}
!macroend

; Release 1.0.0 kept the browser extension in its own folder, and a browser may still load it from there.
; That copy is kept up to date, since a browser that loses an extension also drops its options.
Function RefreshOldExtensions
  FindFirst $0 $1 "$INSTDIR\release-*"
  ${DoWhile} $1 != ""
    ${If} ${FileExists} "$INSTDIR\$1\${EXTENSION}\manifest.json"
      CopyFiles /SILENT "$INSTDIR\${EXTENSION}\*" "$INSTDIR\$1\${EXTENSION}"
    ${EndIf}
    FindNext $0 $1
  ${Loop}
  FindClose $0
FunctionEnd

; NSIS wants each function twice, the uninstaller's with a prefix. SPARED names what an old release keeps.
!macro ReleaseFunctions UN SPARED
  ; Takes the folder to keep from the stack.
  Function ${UN}RetireOtherReleases
    Pop $5
    FindFirst $0 $1 "$INSTDIR\release-*"
    ${DoWhile} $1 != ""
      StrCpy $2 "$INSTDIR\$1"
      ${If} $2 != $5
        ${If} ${FileExists} "$2\VoiceData\*"
        ${OrIf} ${FileExists} "$2\${EXTENSION}\manifest.json"
          Call ${UN}RetireRelease
        ${EndIf}
      ${EndIf}
      FindNext $0 $1
    ${Loop}
    FindClose $0
  FunctionEnd

  ; Retires the folder in $2. Uses $3, $4, $6 and $7.
  Function ${UN}RetireRelease
    StrCpy $3 ""
    !insertmacro NoteIfLoaded SapiEngine-x64.dll
    !insertmacro NoteIfLoaded SapiEngine-x86.dll
    !insertmacro NoteIfLoaded sapivoices.exe
    FindFirst $6 $7 "$2\*"
    ${DoWhile} $7 != ""
      ${If} $7 != "."
      ${AndIf} $7 != ".."
      ${AndIf} $7 != "${SPARED}"
        ${If} $3 != ""
          Push "$2\$7"
          Call ${UN}DeleteAtRestart
        ${ElseIf} ${FileExists} "$2\$7\*"
          RMDir /r /REBOOTOK "$2\$7"
        ${Else}
          Delete /REBOOTOK "$2\$7"
        ${EndIf}
      ${EndIf}
      FindNext $6 $7
    ${Loop}
    FindClose $6
    ; The folder itself goes only if it is empty by then.
    ${If} $3 == ""
      RMDir /REBOOTOK $2
    ${Else}
      DetailPrint "$2 is in use, and will go when Windows restarts."
      System::Call "kernel32::MoveFileExW(w r2, p 0, i ${DELAY_UNTIL_REBOOT})"
    ${EndIf}
  FunctionEnd

  ; Takes a file or folder from the stack, and keeps every register.
  Function ${UN}DeleteAtRestart
    Exch $0
    Push $1
    Push $2
    FindFirst $1 $2 "$0\*"
    ${DoWhile} $2 != ""
      ${If} $2 != "."
      ${AndIf} $2 != ".."
        Push "$0\$2"
        Call ${UN}DeleteAtRestart
      ${EndIf}
      FindNext $1 $2
    ${Loop}
    FindClose $1
    System::Call "kernel32::MoveFileExW(w r0, p 0, i ${DELAY_UNTIL_REBOOT})"
    Pop $2
    Pop $1
    Pop $0
  FunctionEnd
!macroend

!insertmacro ReleaseFunctions "" ${EXTENSION}
!insertmacro ReleaseFunctions un. ""
