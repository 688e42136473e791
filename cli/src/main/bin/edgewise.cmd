@echo off
rem Runs Edgewise from the installation that this script is in. JAVA_OPTS passes flags to the JVM.
setlocal
set "EDGEWISE_JAVA=java"
if defined JAVA_HOME set "EDGEWISE_JAVA=%JAVA_HOME%\bin\java"
"%EDGEWISE_JAVA%" "@%~dp0..\lib\cluster\java.options" -DIGNITE_ENABLE_OBJECT_INPUT_FILTER_AUTOCONFIGURATION=true "-Dedgewise.home=%~dp0.." -Djava.awt.headless=true -Dguice_bytecode_gen_option=DISABLED -Xlog:disable -Xlog:all=warning:stderr %JAVA_OPTS% -cp "%~dp0..\lib\*;%~dp0..\lib\cluster\*" dev.edgewise.cli.Main %*
exit /b %ERRORLEVEL%
