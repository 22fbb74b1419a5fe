; The installer for one user. .ci/build_windows_installer defines VERSION, SCRATCH, QUICK and
; KILOBYTES. /S installs silently, and /D=FOLDER chooses the place.
Target amd64-unicode
!if ${QUICK} == true
  SetCompress off
!else
  SetCompressor /SOLID lzma
!endif
!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh

!define NAME "Tajwīd Inspector"
!define APPS_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\TajweedInspector"
!define FILE_TYPE "TajweedInspector.File"
!define WINDOW "$INSTDIR\bin\tajweed-gui.exe"
!define ICON "$INSTDIR\tajweed.ico"

Name "${NAME}"
BrandingText "${NAME} ${VERSION}"
OutFile "${SCRATCH}/installer.exe"
RequestExecutionLevel user
ManifestDPIAware true
InstallDir "$LOCALAPPDATA\Programs\Tajweed Inspector"
InstallDirRegKey HKCU "${APPS_KEY}" InstallLocation
AllowSkipFiles off

!define MUI_ICON "${SCRATCH}/bundle/tajweed.ico"
!define MUI_UNICON "${MUI_ICON}"
!define MUI_FINISHPAGE_RUN "${WINDOW}"
!insertmacro MUI_PAGE_LICENSE "${SCRATCH}/terms.txt"
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(DataIsKept)"
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Arabic

; The Arabic is model-written.
LangString TooOld ${LANG_ENGLISH} "This program needs Windows 10 or later."
LangString TooOld ${LANG_ARABIC} "يحتاج هذا البرنامج إلى ويندوز 10 أو أحدث."
LangString StillOpen ${LANG_ENGLISH} "${NAME} is running. Close it, and try again."
LangString StillOpen ${LANG_ARABIC} "البرنامج قيد التشغيل. أغلقه ثم أعد المحاولة."
LangString NotRemoved ${LANG_ENGLISH} "The installed version could not be removed."
LangString NotRemoved ${LANG_ARABIC} "تعذّرت إزالة الإصدار المثبَّت."
LangString PathUnchanged ${LANG_ENGLISH} "Your PATH could not be changed. The command tajweed is in $INSTDIR\bin."
LangString PathUnchanged ${LANG_ARABIC} "تعذّر تغيير PATH. الأمر tajweed موجود في $INSTDIR\bin."
LangString DataIsKept ${LANG_ENGLISH} "The program will be removed. Your readings, manuscripts and settings are kept."
LangString DataIsKept ${LANG_ARABIC} "سيُزال البرنامج، وتبقى رواياتك ومخطوطاتك وإعداداتك."

!macro ForEachExtension DO
  !insertmacro ${DO} .txt
  !insertmacro ${DO} .csv
  !insertmacro ${DO} .tsv
  !insertmacro ${DO} .json
  !insertmacro ${DO} .jsonl
  !insertmacro ${DO} .xml
  !insertmacro ${DO} .html
  !insertmacro ${DO} .sql
  !insertmacro ${DO} .db
  !insertmacro ${DO} .sqlite
  !insertmacro ${DO} .sqlite3
  !insertmacro ${DO} .xlsx
  !insertmacro ${DO} .docx
  !insertmacro ${DO} .toml
!macroend

; This lists us under "Open with". The program that a double click starts stays as it is.
!macro Offer EXTENSION
  WriteRegStr HKCU "Software\Classes\${EXTENSION}\OpenWithProgids" "${FILE_TYPE}" ""
!macroend

!macro Withdraw EXTENSION
  DeleteRegValue HKCU "Software\Classes\${EXTENSION}\OpenWithProgids" "${FILE_TYPE}"
  DeleteRegKey /ifempty HKCU "Software\Classes\${EXTENSION}\OpenWithProgids"
  DeleteRegKey /ifempty HKCU "Software\Classes\${EXTENSION}"
!macroend

; A program that is running cannot be opened for writing, and could be only half removed.
!macro WaitUntilClosed PROGRAM
  ${DoWhile} ${FileExists} "${PROGRAM}"
    ClearErrors
    FileOpen $0 "${PROGRAM}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillOpen)" /SD IDCANCEL IDCANCEL`
      Abort "$(StillOpen)"
    ${EndIf}
  ${Loop}
!macroend

!macro ChangePath ACTION
  nsExec::ExecToLog '"$INSTDIR\python\python.exe" -I "$INSTDIR\user_path.py" ${ACTION}'
  Pop $0
  ${If} $0 != 0
    MessageBox MB_ICONEXCLAMATION "$(PathUnchanged)" /SD IDOK
  ${EndIf}
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
!macroend

!macro AnnounceFileTypes
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)" ; SHCNE_ASSOCCHANGED
!macroend

Function .onInit
  ${IfNot} ${AtLeastWin10}
    MessageBox MB_ICONSTOP "$(TooOld)" /SD IDOK
    Abort
  ${EndIf}
FunctionEnd

; Its own uninstaller knows its files. One left behind could be imported in place of a new one.
Function RemoveInstalledVersion
  ReadRegStr $1 HKCU "${APPS_KEY}" InstallLocation
  ${If} $1 != ""
  ${AndIf} ${FileExists} "$1\uninstall.exe"
    !insertmacro WaitUntilClosed "$1\python\python.exe"
    !insertmacro WaitUntilClosed "$1\python\pythonw.exe"
    ClearErrors
    ExecWait '"$1\uninstall.exe" /S _?=$1' $0
    ${If} ${Errors}
    ${OrIf} $0 != 0
      Abort "$(NotRemoved)"
    ${EndIf}
    Delete "$1\uninstall.exe"
    RMDir "$1"
  ${EndIf}
FunctionEnd

Section
  Call RemoveInstalledVersion
  SetOutPath "$INSTDIR"
  ; These come first, so that an installation that is cut short can be removed.
  WriteUninstaller "$INSTDIR\uninstall.exe"
  WriteRegStr HKCU "${APPS_KEY}" DisplayName "${NAME}"
  WriteRegStr HKCU "${APPS_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${APPS_KEY}" DisplayIcon "${ICON}"
  WriteRegStr HKCU "${APPS_KEY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${APPS_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${APPS_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${APPS_KEY}" EstimatedSize ${KILOBYTES}
  WriteRegDWORD HKCU "${APPS_KEY}" NoModify 1
  WriteRegDWORD HKCU "${APPS_KEY}" NoRepair 1
  File /r "${SCRATCH}/bundle/*"

  WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\DefaultIcon" "" "${ICON}"
  WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\Application" ApplicationName "${NAME}"
  WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\Application" ApplicationIcon "${ICON}"
  WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\shell\open" FriendlyAppName "${NAME}"
  WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\shell\open\command" "" '"${WINDOW}" "%1"'
  !insertmacro ForEachExtension Offer
  !insertmacro AnnounceFileTypes
  !insertmacro ChangePath add

  SetOutPath "$DOCUMENTS" ; It becomes the shortcut's working folder.
  CreateShortcut "$SMPROGRAMS\${NAME}.lnk" "${WINDOW}" "" "${ICON}"
SectionEnd

Section Uninstall
  !insertmacro WaitUntilClosed "$INSTDIR\python\python.exe"
  !insertmacro WaitUntilClosed "$INSTDIR\python\pythonw.exe"
  !insertmacro ChangePath remove
  !insertmacro ForEachExtension Withdraw
  DeleteRegKey HKCU "Software\Classes\${FILE_TYPE}"
  !insertmacro AnnounceFileTypes
  Delete "$SMPROGRAMS\${NAME}.lnk"
  !include "${SCRATCH}/remove_files.nsh"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  DeleteRegKey HKCU "${APPS_KEY}"
SectionEnd
