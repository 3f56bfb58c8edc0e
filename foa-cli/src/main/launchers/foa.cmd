@echo off
rem Starts foa. JAVA_HOME picks the JVM, and FOA_JAVA_OPTS adds JVM options, such as -Xmx4g.
setlocal
set "FOA_JAVA=java"
if defined JAVA_HOME set "FOA_JAVA=%JAVA_HOME%\bin\java"
"%FOA_JAVA%" -XX:MaxRAMPercentage=50 -Xss64m %FOA_JAVA_OPTS% -jar "%~dp0..\lib\foa.jar" %*
exit /b %ERRORLEVEL%
