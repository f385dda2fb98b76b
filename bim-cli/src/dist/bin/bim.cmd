@echo off
rem Runs NSBIM from the jars in ..\lib. JAVA_HOME picks the Java; JAVA_OPTS adds to its options and overrides ours.
setlocal DisableDelayedExpansion
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%JAVA%" -fullversion >nul 2>&1
if errorlevel 1 (
    echo bim: Java is missing. Install Java 17 or later, or set JAVA_HOME to it. 1>&2
    exit /b 1
)

rem The script "bim" beside this one gives the reasons for these options. Here each has a form that all Javas from 17 take.
set "OPTIONS=--add-modules ALL-MODULE-PATH"
set "CHOSEN=-%JAVA_OPTS% %JDK_JAVA_OPTIONS% %JAVA_TOOL_OPTIONS% %_JAVA_OPTIONS% "
set "CHOSEN=%CHOSEN:"=%"
if "%CHOSEN:GC =%"=="%CHOSEN%" set "OPTIONS=%OPTIONS% -XX:+UseParallelGC -Xmn128m -XX:MaxTenuringThreshold=1"
set "OPTIONS=%OPTIONS% -Dsun.misc.unsafe.memory.access=allow"
set "OPTIONS=%OPTIONS% --enable-native-access=org.bytedeco.javacpp,org.bytedeco.openblas"

"%JAVA%" "@%~dp0java-options" %OPTIONS% %JAVA_OPTS% --module-path "%~dp0..\lib" -m org.nsbim.cli/org.nsbim.cli.Main %*
exit /b %ERRORLEVEL%
