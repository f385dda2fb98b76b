@echo off
rem Runs NSBIM from the jars in ..\lib. JAVA_HOME picks the Java; JAVA_OPTS adds to its options and overrides ours.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%JAVA%" -fullversion >nul 2>&1
if errorlevel 1 (
    echo bim: Java is missing. Install Java 17 or later, or set JAVA_HOME to it. 1>&2
    exit /b 1
)

set "OPTIONS=--add-modules ALL-MODULE-PATH -XX:MaxRAMPercentage=80 -XX:LoopUnrollLimit=500 -XX:-UsePerfData"
set "OPTIONS=%OPTIONS% -Xlog:disable -Xlog:all=warning:stderr --enable-native-access=org.bytedeco.javacpp,org.bytedeco.openblas"
set "CHOSEN=-%JAVA_OPTS% %JDK_JAVA_OPTIONS% %JAVA_TOOL_OPTIONS%"
set "CHOSEN=%CHOSEN:"=%"
if "%CHOSEN:GC =%"=="%CHOSEN%" set "OPTIONS=%OPTIONS% -XX:+UseParallelGC -Xmn128m"

"%JAVA%" %OPTIONS% %JAVA_OPTS% --module-path "%~dp0..\lib" -m org.nsbim.cli/org.nsbim.cli.Main %*
exit /b %ERRORLEVEL%
