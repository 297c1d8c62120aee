@echo off
rem Runs tlm from the folder that this is installed in.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
rem Only Java 17 and later know this option.
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo tlm: Java 17 or later is needed, but "%java%" is older or was not found>&2
  exit /b 1
)
"%java%" "@%~dp0..\lib\jvm.options" %TLM_JAVA_OPTIONS% -jar "%~dp0..\lib\tlm.jar" %*
exit /b %errorlevel%
