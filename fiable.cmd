@echo off
rem Builds Fiable when its sources are newer than the jar, then runs it with these arguments.
setlocal
set "FIABLE_HOME=%~dp0"
set "JAR=%~dp0target\fiable.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:FIABLE_HOME; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; if (@(Get-Item pom.xml) + @(Get-ChildItem src\main, sample-data, icons, docs -Recurse) | Where-Object LastWriteTime -gt $built) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building Fiable. The first time takes a few minutes. 1>&2
call mvn -B -q -f "%FIABLE_HOME%pom.xml" "-Dmaven.test.skip=true" package 1>&2
if errorlevel 1 exit /b 1

:run
"%JAVA%" -XX:MaxRAMPercentage=60 %FIABLE_OPTIONS% -jar "%JAR%" %*
exit /b %errorlevel%
