; Runs the command line without a window, which would take a screen reader's focus.
; The usual plug-in for this patches a temporary copy of itself and runs it; Windows on ARM and antivirus programs refuse that.
!define CREATE_NO_WINDOW 0x08000000
!define STARTF_USESTDHANDLES 0x100
!define HANDLE_FLAG_INHERIT 1
!define UTF8 65001
!define LONGEST_OUTPUT 900

; A STARTUPINFO that sends both outputs to the handle in $2.
!if ${NSIS_PTR_SIZE} = 8
  !define STARTUP_INFO "i 104, &v56, i ${STARTF_USESTDHANDLES}, &v16, p 0, p r2, p r2"
!else
  !define STARTUP_INFO "i 68, &v40, i ${STARTF_USESTDHANDLES}, &v8, p 0, p r2, p r2"
!endif

; Leaves the exit code in $0 and what was printed in $1. Uses $2 to $6.
!macro Run ARGUMENTS
  StrCpy $1 '"$Release\sapivoices.exe" ${ARGUMENTS}'
  !ifdef __UNINSTALL__
    Call un.RunHidden
  !else
    Call RunHidden
  !endif
  DetailPrint $1
!macroend

!macro RunFunction UN
  Function ${UN}RunHidden
    InitPluginsDir
    FileOpen $2 "$PLUGINSDIR\output.txt" w
    System::Call "kernel32::SetHandleInformation(p r2, i ${HANDLE_FLAG_INHERIT}, i ${HANDLE_FLAG_INHERIT})"
    System::Call "*(${STARTUP_INFO}) p .r3"
    System::Call "*(p, p, i, i) p .r4"
    System::Call "kernel32::CreateProcessW(p 0, w r1, p 0, p 0, i 1, i ${CREATE_NO_WINDOW}, p 0, p 0, p r3, p r4) i .r0 ?e"
    Pop $5
    FileClose $2
    ${If} $0 = 0
      StrCpy $0 2
      StrCpy $1 "Windows would not start sapivoices.exe (error $5). Look in the antivirus program's quarantine."
    ${Else}
      System::Call "*$4(p .r5, p .r6)"
      System::Call "kernel32::WaitForSingleObject(p r5, i -1)"
      System::Call "kernel32::GetExitCodeProcess(p r5, *i .r0)"
      System::Call "kernel32::CloseHandle(p r5)"
      System::Call "kernel32::CloseHandle(p r6)"

      System::Call "*(&v${LONGEST_OUTPUT}, i 0) p .r5"
      FileOpen $2 "$PLUGINSDIR\output.txt" r
      System::Call "kernel32::ReadFile(p r2, p r5, i ${LONGEST_OUTPUT}, *i, p 0)"
      FileClose $2
      System::Call "kernel32::MultiByteToWideChar(i ${UTF8}, i 0, p r5, i -1, w .r1, i ${NSIS_MAX_STRLEN})"
      System::Free $5
    ${EndIf}
    System::Free $3
    System::Free $4
  FunctionEnd
!macroend

!insertmacro RunFunction ""
!insertmacro RunFunction un.
