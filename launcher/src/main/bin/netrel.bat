@echo off
rem Starts netrel. JAVA_HOME chooses the Java; NETREL_OPTS adds options for it, such as -Xmx8g.
setlocal
set "NETREL_JAVA=java"
if defined JAVA_HOME set "NETREL_JAVA=%JAVA_HOME%\bin\java"
"%NETREL_JAVA%" "@%~dp0java.options" %NETREL_OPTS% -jar "%~dp0..\lib\netrel-launcher.jar" %*
exit /b %ERRORLEVEL%
