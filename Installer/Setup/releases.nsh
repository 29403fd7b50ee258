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

; NSIS wants each function twice, the uninstaller's with a prefix.
!macro ReleaseFunctions UN
  ; Takes the folder to keep from the stack.
  Function ${UN}RetireOtherReleases
    Pop $5
    FindFirst $0 $1 "$INSTDIR\release-*"
    ${DoWhile} $1 != ""
      StrCpy $2 "$INSTDIR\$1"
      ${If} $2 != $5
      ${AndIf} ${FileExists} "$2\VoiceData\*"
        StrCpy $3 ""
        !insertmacro NoteIfLoaded SapiEngine-x64.dll
        !insertmacro NoteIfLoaded SapiEngine-x86.dll
        !insertmacro NoteIfLoaded sapivoices.exe
        ${If} $3 == ""
          RMDir /r /REBOOTOK $2
        ${Else}
          DetailPrint "$2 is in use, and will go when Windows restarts."
          Push $2
          Call ${UN}DeleteAtRestart
        ${EndIf}
      ${EndIf}
      FindNext $0 $1
    ${Loop}
    FindClose $0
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

!insertmacro ReleaseFunctions ""
!insertmacro ReleaseFunctions un.
