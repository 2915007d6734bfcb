; pack.sh compiles this, with VERSION, STAGE (the files), REMOVALS (their list), ICON and OUT defined.
Unicode true
ManifestDPIAware true
SetCompressor /SOLID lzma
RequestExecutionLevel admin

!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh
!include x64.nsh

!define LISTING "Software\Microsoft\Windows\CurrentVersion\Uninstall\FSUScope"
!define FIREWALL '"$SYSDIR\netsh.exe" advfirewall firewall'

Name "FSU Scope"
OutFile "${OUT}"
BrandingText "FSU Scope ${VERSION}"
InstallDir "$PROGRAMFILES64\FSU Scope"
InstallDirRegKey HKLM "${LISTING}" InstallLocation

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_COMPONENTSPAGE_SMALLDESC
!insertmacro MUI_PAGE_COMPONENTS
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE SimpChinese

!macro TEXT id english chinese
    LangString ${id} ${LANG_ENGLISH} "${english}"
    LangString ${id} ${LANG_SIMPCHINESE} "${chinese}"
!macroend
!insertmacro TEXT AboutProgram "The window, the command line and the manual." "图形程序、命令行和手册。"
!insertmacro TEXT Firewall "Let a unit call in" "允许 FSU 连入"
!insertmacro TEXT AboutFirewall "Adds a firewall rule on all networks. Without it, no login or alarm reaches FSU Scope." \
    "为所有网络添加防火墙规则。没有它，FSU Scope 收不到注册和告警。"
!insertmacro TEXT NoFirewall "The firewall rule could not be added. Allow FSU Scope in your firewall by hand." \
    "未能添加防火墙规则。请在防火墙中手动放行 FSU Scope。"
!insertmacro TEXT Desktop "Desktop shortcut" "桌面快捷方式"
!insertmacro TEXT Session "FSU Scope session" "FSU Scope 会话"
!insertmacro TEXT TooOld "FSU Scope needs 64-bit Windows 10, version 1903 or later." \
    "FSU Scope 需要 64 位 Windows 10（1903 版）或更高版本。"
!insertmacro TEXT Running "FSU Scope is running, and may be a unit's SC. Close it first." \
    "FSU Scope 正在运行，可能正充当某台 FSU 的 SC。请先关闭它。"

; A running program cannot be opened for writing.
!macro AWAIT_END program
    ${DoWhile} ${FileExists} "$INSTDIR\${program}"
        ClearErrors
        FileOpen $0 "$INSTDIR\${program}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Running)" /SD IDCANCEL IDRETRY +2
        Abort
    ${Loop}
!macroend

; Rules that Windows made when its prompt was dismissed go too: one that blocks outweighs ours.
!macro DROP_RULES program
    nsExec::Exec '${FIREWALL} delete rule name=all program="$INSTDIR\${program}"'
    Pop $0
!macroend

; For all profiles, because a cable straight into a unit counts as a public network.
!macro LET_IN program
    !insertmacro DROP_RULES ${program}
    nsExec::Exec '${FIREWALL} add rule name="FSU Scope" dir=in action=allow profile=any program="$INSTDIR\${program}"'
    Pop $0
    ${If} $0 != 0
        MessageBox MB_OK|MB_ICONEXCLAMATION "$(NoFirewall)" /SD IDOK
        Return
    ${EndIf}
!macroend

!macro ANNOUNCE_FILE_TYPES
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Function .onInit
    ${IfNot} ${RunningX64}
    ${OrIfNot} ${AtLeastBuild} 18362
        MessageBox MB_OK|MB_ICONSTOP "$(TooOld)" /SD IDOK
        Abort
    ${EndIf}
    SetShellVarContext all
FunctionEnd

Section "FSU Scope" ProgramSection
    SectionIn RO
    !insertmacro AWAIT_END fsuscope.exe
    !insertmacro AWAIT_END fsuscope-cli.exe
    SetOutPath "$INSTDIR"
    File /r "${STAGE}\*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\FSU Scope.lnk" "$INSTDIR\fsuscope.exe"

    WriteRegStr HKLM "Software\Classes\.fsus" "" FSUScope.Session
    WriteRegStr HKLM "Software\Classes\FSUScope.Session" "" "$(Session)"
    WriteRegStr HKLM "Software\Classes\FSUScope.Session\DefaultIcon" "" "$INSTDIR\fsuscope.exe,0"
    WriteRegStr HKLM "Software\Classes\FSUScope.Session\shell\open\command" "" '"$INSTDIR\fsuscope.exe" "%1"'
    !insertmacro ANNOUNCE_FILE_TYPES

    WriteRegStr HKLM "${LISTING}" DisplayName "FSU Scope"
    WriteRegStr HKLM "${LISTING}" DisplayVersion "${VERSION}"
    WriteRegStr HKLM "${LISTING}" DisplayIcon "$INSTDIR\fsuscope.exe"
    WriteRegStr HKLM "${LISTING}" InstallLocation "$INSTDIR"
    WriteRegStr HKLM "${LISTING}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKLM "${LISTING}" NoModify 1
    WriteRegDWORD HKLM "${LISTING}" NoRepair 1
SectionEnd

Section "$(Firewall)" FirewallSection
    !insertmacro LET_IN fsuscope.exe
    !insertmacro LET_IN fsuscope-cli.exe
SectionEnd

Section "$(Desktop)"
    CreateShortcut "$DESKTOP\FSU Scope.lnk" "$INSTDIR\fsuscope.exe"
SectionEnd

!insertmacro MUI_FUNCTION_DESCRIPTION_BEGIN
!insertmacro MUI_DESCRIPTION_TEXT ${ProgramSection} "$(AboutProgram)"
!insertmacro MUI_DESCRIPTION_TEXT ${FirewallSection} "$(AboutFirewall)"
!insertmacro MUI_FUNCTION_DESCRIPTION_END

; Only what was installed goes. Sessions stay, even those that were saved into this folder.
Section Uninstall
    SetShellVarContext all
    !insertmacro AWAIT_END fsuscope.exe
    !insertmacro AWAIT_END fsuscope-cli.exe
    !insertmacro DROP_RULES fsuscope.exe
    !insertmacro DROP_RULES fsuscope-cli.exe
    !include /CHARSET=UTF8 "${REMOVALS}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\FSU Scope.lnk"
    Delete "$DESKTOP\FSU Scope.lnk"
    DeleteRegKey HKLM "Software\Classes\.fsus"
    DeleteRegKey HKLM "Software\Classes\FSUScope.Session"
    DeleteRegKey HKLM "${LISTING}"
    !insertmacro ANNOUNCE_FILE_TYPES
SectionEnd
