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
rem Fiable writes UTF-8. The console keeps its code page after this script, so the old one is put back.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" -XX:MaxRAMPercentage=60 %FIABLE_OPTIONS% -jar "%JAR%" %*
set "STATUS=%errorlevel%"
if defined PAGE chcp %PAGE% >nul <nul
exit /b %STATUS%
