; The choice of voices, as plain check boxes: screen readers do not always announce the ticks in NSIS's component tree.
; The build defines the macro ForEachVoice, which calls another with each voice's index, name and label.
!include nsDialogs.nsh
!include WordFunc.nsh

; The chosen voices' names, each followed by a comma.
Var Voices
Var VoicesWereGiven

!macro DeclareBox INDEX NAME LABEL
  Var Box${INDEX}
!macroend
!insertmacro ForEachVoice DeclareBox

!macro Choose INDEX NAME LABEL
  StrCpy $Voices "$Voices${NAME},"
!macroend

!macro ChooseIfListed INDEX NAME LABEL
  ReadRegStr $0 HKLM "Software\Microsoft\Speech\Voices\Tokens\SapiVoices_${NAME}" CLSID
  ${If} $0 != ""
    !insertmacro Choose ${INDEX} ${NAME} ""
  ${EndIf}
!macroend

!macro ChooseIfTicked INDEX NAME LABEL
  ${NSD_GetState} $Box${INDEX} $0
  ${If} $0 = ${BST_CHECKED}
    !insertmacro Choose ${INDEX} ${NAME} ""
  ${EndIf}
!macroend

!macro AddBox INDEX NAME LABEL
  IntOp $0 ${INDEX} * 13
  IntOp $0 $0 + 28
  ${NSD_CreateCheckbox} 0 $0u 100% 12u "${LABEL}"
  Pop $Box${INDEX}
  ${WordReplace} ",$Voices" ",${NAME}," "" "+" $0
  ${If} $0 != ",$Voices"
    ${NSD_Check} $Box${INDEX}
  ${EndIf}
!macroend

; Those given with /VOICES=, else those of the installation being upgraded, else all.
Function ChooseFirstVoices
  ${GetParameters} $0
  ${GetOptions} $0 "/VOICES=" $Voices
  StrCpy $VoicesWereGiven $Voices
  ${If} $Voices == ""
    !insertmacro ForEachVoice ChooseIfListed
  ${EndIf}
  ${If} $Voices == ""
    !insertmacro ForEachVoice Choose
  ${EndIf}
FunctionEnd

Function ShowVoicesPage
  ${If} $VoicesWereGiven != ""
    Abort
  ${EndIf}
  !insertmacro MUI_HEADER_TEXT "Choose voices" "SapiVoices is free software under the GNU General Public License."
  nsDialogs::Create 1018
  Pop $0
  ${NSD_CreateLabel} 0 0 100% 24u "Tick the voices that your screen reader and other programs should list. Run this program again to change the choice."
  Pop $0
  !insertmacro ForEachVoice AddBox
  ${NSD_SetFocus} $Box0
  nsDialogs::Show
FunctionEnd

Function LeaveVoicesPage
  StrCpy $Voices ""
  !insertmacro ForEachVoice ChooseIfTicked
  ${If} $Voices == ""
    MessageBox MB_OK|MB_ICONEXCLAMATION "Tick at least one voice."
    Abort
  ${EndIf}
FunctionEnd
