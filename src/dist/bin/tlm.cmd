@echo off
rem Runs tlm from the folder that this is in: with the bundle's own Java, or else the one that is installed.
setlocal
for %%i in ("%~dp0..") do set "root=%%~fi"
for %%i in (java.exe) do set "bin=%%~dp$PATH:i"
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
if exist "%root%\runtime\bin\java.exe" set "bin=%root%\runtime\bin\"
if not exist "%bin%java.exe" goto no_java

rem An archive of classes fits only one Java and one build in one place, so it is named after all three.
for %%i in ("%bin%java.exe") do set "runtime=%%~zi"
for %%i in ("%bin%..\lib\modules") do if exist %%i set "runtime=%%~zi"
set /p build=<"%root%\lib\build-id"
set "place=%root::=%"
set "archive=%LOCALAPPDATA%\tlm\cache\%place%\java-%runtime%+%build%.jsa"
set "classes=-Dtlm.archive=%archive%"
rem Java dies on an archive that was cut short, so its length is kept beside it.
set "size=none"
if exist "%archive%.size" set /p size=<"%archive%.size"
if exist "%archive%" for %%i in ("%archive%") do if "%%~zi"=="%size%" goto has_archive
if exist "%root%\runtime" goto start
rem Only Java 17 and later know this option. It is asked only until that Java has an archive.
"%bin%java.exe" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 goto no_java
goto start

:has_archive
set "classes=-XX:SharedArchiveFile=%archive%"
if "%size%"=="0" set "classes=-Xshare:auto"

:start
rem Java refuses to start if it is given two collectors, so ours gives way to the site's.
set "chosen=x %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% %TLM_JAVA_OPTIONS%"
set "chosen=%chosen:"=%"
set "collector=-XX:+UseSerialGC"
if not "%chosen:UseG1GC=%"=="%chosen%" set "collector="
if not "%chosen:UseParallelGC=%"=="%chosen%" set "collector="
if not "%chosen:UseZGC=%"=="%chosen%" set "collector="
if not "%chosen:UseShenandoahGC=%"=="%chosen%" set "collector="
if defined TLM_WINDOW goto window
"%bin%java.exe" %collector% "@%root%\lib\jvm.options" "%classes%" -Dtlm.locale= %TLM_JAVA_OPTIONS% -jar "%root%\lib\tlm.jar" %*
exit /b %errorlevel%

:window
start "tlm" "%bin%javaw.exe" %collector% "@%root%\lib\jvm.options" "%classes%" -Dtlm.locale= %TLM_JAVA_OPTIONS% -jar "%root%\lib\tlm.jar" --window %*
exit /b 0

:no_java
echo tlm: Java 17 or later is needed, but it is older or was not found>&2
if defined TLM_WINDOW pause
exit /b 1
