@echo off
rem Runs the command line from the unpacked zip.
rem JAVA_HOME picks the Java runtime; ULTRAWEAK_OPTS adds options for it, such as -Xmx2g.
setlocal DisableDelayedExpansion

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
rem A Java older than 25 refuses this option.
"%java%" -XX:+UseCompactObjectHeaders -version >nul 2>&1
if errorlevel 1 goto missing

rem Threads work on whole elements, not inside BLAS.
set "OPENBLAS_NUM_THREADS=1"
"%java%" "@%~dp0..\lib\jvm.options" %ULTRAWEAK_OPTS% -cp "%~dp0..\lib\*" org.ultraweak.cli.Main %*
exit /b %errorlevel%

:missing
>&2 echo ultraweak: "%java%" is missing or too old. Install Java 25 or later, and point JAVA_HOME at it.
exit /b 1
