@echo off
rem Starts foa. JAVA_HOME picks the JVM, and FOA_JAVA_OPTS adds JVM options, such as -Xmx4g.
setlocal
set "FOA_JAVA=java"
if defined JAVA_HOME set "FOA_JAVA=%JAVA_HOME%\bin\java"
set "FOA_COMPILER=-XX:FreqInlineSize=60 -XX:InlineSmallCode=500 -XX:MaxInlineLevel=6 -XX:LoopOptsCount=5 -XX:Tier4InvocationThreshold=2000 -XX:Tier4CompileThreshold=5000 -XX:Tier4BackEdgeThreshold=15000"
"%FOA_JAVA%" %FOA_COMPILER% -XX:MaxRAMPercentage=50 -Xss64m %FOA_JAVA_OPTS% -jar "%~dp0..\lib\foa.jar" %*
exit /b %ERRORLEVEL%
