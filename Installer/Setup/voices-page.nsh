; The choice of voices, as plain check boxes: screen readers do not always announce the ticks in NSIS's component tree.
; The build defines the macro ForEachVoice, which calls another with each voice's index, name and label.
!include nsDialogs.nsh
!include WordFunc.nsh

; The chosen voices' names, each followed by a comma.
Var Voices
Var VoicesWereGiven
; Whether the voices also list English: true or false.
Var AlsoEnglish
Var EnglishBox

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

!macro NoteIfEnglishIsListed INDEX NAME LABEL
  ReadRegStr $0 HKLM "Software\Microsoft\Speech\Voices\Tokens\SapiVoices_${NAME}\Attributes" Language
  ${WordReplace} $0 ";" "" "+" $1
  ${If} $0 != $1
    StrCpy $AlsoEnglish true
  ${EndIf}
!macroend

!macro ChooseIfTicked INDEX NAME LABEL
  ${NSD_GetState} $Box${INDEX} $0
  ${If} $0 = ${BST_CHECKED}
    !insertmacro Choose ${INDEX} ${NAME} ""
  ${EndIf}
!macroend

!macro AddBox INDEX NAME LABEL
  !define /redef /math COLUMN ${INDEX} % 2
  !define /redef /math LEFT ${COLUMN} * 50
  IntOp $0 ${INDEX} / 2
  IntOp $0 $0 * 13
  IntOp $0 $0 + 24
  ${NSD_CreateCheckbox} ${LEFT}% $0u 50% 12u "${LABEL}"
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

; As given with /ENGLISH=, else as in the installation being upgraded, else not.
Function ChooseWhetherEnglish
  StrCpy $AlsoEnglish false
  !insertmacro ForEachVoice NoteIfEnglishIsListed
  ${GetParameters} $0
  ${GetOptions} $0 "/ENGLISH=" $1
  ${If} $1 == on
    StrCpy $AlsoEnglish true
  ${ElseIf} $1 == off
    StrCpy $AlsoEnglish false
  ${ElseIf} $1 != ""
    !insertmacro Fail "/ENGLISH must be on or off."
  ${EndIf}
FunctionEnd

Function ShowVoicesPage
  ${If} $VoicesWereGiven != ""
    Abort
  ${EndIf}
  !insertmacro MUI_HEADER_TEXT "Choose voices" "SapiVoices is free software under the GNU General Public License."
  nsDialogs::Create 1018
  Pop $0
  ${NSD_CreateLabel} 0 0 100% 22u "Tick the voices that your screen reader and other programs should list. \
    Run this program again to change the choice."
  Pop $0
  !insertmacro ForEachVoice AddBox
  ${NSD_CreateCheckbox} 0 -22u 100% 22u "Also list them as &English voices, for pages that are marked as English. \
    Some older programs cannot use such voices."
  Pop $EnglishBox
  ${If} $AlsoEnglish == true
    ${NSD_Check} $EnglishBox
  ${EndIf}
  ${NSD_SetFocus} $Box0
  nsDialogs::Show
FunctionEnd

Function LeaveVoicesPage
  ${NSD_GetState} $EnglishBox $0
  StrCpy $AlsoEnglish false
  ${If} $0 = ${BST_CHECKED}
    StrCpy $AlsoEnglish true
  ${EndIf}
  StrCpy $Voices ""
  !insertmacro ForEachVoice ChooseIfTicked
  ${If} $Voices == ""
    MessageBox MB_OK|MB_ICONEXCLAMATION "Tick at least one voice."
    Abort
  ${EndIf}
FunctionEnd
