@echo off
rem Starts netrel. JAVA_HOME chooses the Java; NETREL_OPTS adds options for it, such as -Xmx8g.
setlocal
set "NETREL_JAVA=java"
if defined JAVA_HOME set "NETREL_JAVA=%JAVA_HOME%\bin\java"
set "NETREL_ARCHIVE=%~dp0..\lib\netrel.jsa"
set NETREL_SHARE=
if exist "%NETREL_ARCHIVE%" set NETREL_SHARE="-XX:SharedArchiveFile=%NETREL_ARCHIVE%"
"%NETREL_JAVA%" "@%~dp0java.options" %NETREL_SHARE% "-Dnetrel.archive=%NETREL_ARCHIVE%" %NETREL_OPTS% -jar "%~dp0netrel-index.jar" %*
exit /b %ERRORLEVEL%
