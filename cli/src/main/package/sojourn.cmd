@echo off
rem Starts Sojourn's command line. JAVA_HOME chooses the Java, and JAVA_OPTS adds options such as -Xmx8g.
setlocal
set "SOJOURN_JAVA=java"
if defined JAVA_HOME set "SOJOURN_JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%SOJOURN_JAVA%" -XX:MaxRAMPercentage=75 -Djava.awt.headless=true %JAVA_OPTS% -jar "%~dp0..\lib\sojourn-cli.jar" %*
exit /b %ERRORLEVEL%
