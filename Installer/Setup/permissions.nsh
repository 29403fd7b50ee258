; On the logon screen SYSTEM loads our DLL, so only administrators may change our files.
; A folder made outside Program Files would otherwise inherit write access for every user.

; Administrators own it. They and SYSTEM may do anything; users and sandboxed apps may read and run. Nothing is inherited.
!define FULL "A;OICI;FA;;"
!define READ_AND_RUN "A;OICI;0x1200a9;;"
!define PERMISSIONS "O:BAD:P(${FULL};SY)(${FULL};BA)(${READ_AND_RUN};BU)(${READ_AND_RUN};S-1-15-2-1)(${READ_AND_RUN};S-1-15-2-2)"
!define OWNER_AND_ACCESS_LIST 5

; Makes the folder if need be. Sets the error flag on failure, and uses $0 to $2.
!macro ProtectFolder PATH
  CreateDirectory "${PATH}"
  !insertmacro Protect "${PATH}"
!macroend

!macro Protect PATH
  StrCpy $2 "${PATH}"
  Call Protect
!macroend

Function Protect
  System::Call 'advapi32::ConvertStringSecurityDescriptorToSecurityDescriptorW(w "${PERMISSIONS}", i 1, *p .r1, p 0) i .r0'
  ${If} $0 <> 0
    System::Call "advapi32::SetFileSecurityW(w r2, i ${OWNER_AND_ACCESS_LIST}, p r1) i .r0"
    System::Call "kernel32::LocalFree(p r1)"
  ${EndIf}
  ${If} $0 = 0
    SetErrors
  ${EndIf}
FunctionEnd

; Sets $3 unless the install folder is ours alone. The permissions of a folder that holds other files are not ours to change.
Function NoteIfShared
  ${GetRoot} $INSTDIR $0
  StrCpy $3 ""
  ${If} $INSTDIR == $0
  ${OrIf} $INSTDIR == "$0\"
    StrCpy $3 shared
  ${EndIf}
  FindFirst $0 $1 "$INSTDIR\*"
  ${DoWhile} $1 != ""
    StrCpy $2 $1 8
    ${If} $2 != "release-"
    ${AndIf} $1 != "."
    ${AndIf} $1 != ".."
    ${AndIf} $1 != ${EXTENSION}
    ${AndIf} $1 != ${OWN_VOICES}
    ${AndIf} $1 != "uninstall.exe"
      StrCpy $3 shared
    ${EndIf}
    FindNext $0 $1
  ${Loop}
  FindClose $0
FunctionEnd
