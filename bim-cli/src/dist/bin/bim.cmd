@echo off
rem Runs NSBIM from the jars in ..\lib. JAVA_HOME picks the Java; JAVA_OPTS adds to its options and overrides ours.
setlocal DisableDelayedExpansion
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
rem Java prints a line such as: openjdk full version "17.0.15+6". Up to Java 8, the number starts with 1.
set "MAJOR=0"
for /f "tokens=4" %%v in ('call "%JAVA%" -fullversion 2^>^&1 ^| findstr /c:" full version "') do (
    for /f "delims=.+-_" %%m in ("%%~v") do set "MAJOR=%%m"
)
if %MAJOR% LSS 17 (
    echo bim: Java is missing or older than Java 17. Install a newer one, or set JAVA_HOME to it. 1>&2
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
