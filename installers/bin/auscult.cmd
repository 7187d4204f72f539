@echo off
rem Starts Auscult with the Java in JAVA_HOME or on the path. JAVA_OPTS adds options, such as -Xmx512m.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Dfile.encoding=UTF-8 --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -cp "%~dp0..\lib\*" org.auscult.Auscult %*
exit /b %ERRORLEVEL%
