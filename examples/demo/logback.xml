<?xml version="1.0" encoding="UTF-8"?>
<!-- Saving this file applies it. The steps are those of README.md. -->
<configuration scan="true">
  <contextName>demo</contextName>

  <appender name="CONSOLE" class="ch.qos.logback.core.ConsoleAppender">
    <!-- Step 4: an evaluator mutes the heartbeat here, 20 seconds after the start. -->
    <filter class="ch.qos.logback.core.filter.EvaluatorFilter">
      <evaluator>
        <expression>logger.endsWith("Heartbeat") &amp;&amp; timeStamp - startTime >= 20000</expression>
      </evaluator>
      <onMatch>DENY</onMatch>
    </filter>
    <encoder class="pretty">
      <!-- Step 1: a logger's name is abbreviated to about 28 characters. -->
      <loggerLength>28</loggerLength>
    </encoder>
  </appender>

  <!-- Step 2: the date's smallest unit is the minute, and the name ends in .zip. -->
  <appender name="FILE" class="ch.qos.logback.core.rolling.RollingFileAppender">
    <file>${DEMO_LOGS:-logs}/demo.log</file>
    <rollingPolicy class="ch.qos.logback.core.rolling.TimeBasedRollingPolicy">
      <fileNamePattern>${DEMO_LOGS:-logs}/demo.%d{yyyy-MM-dd_HH-mm}.log.zip</fileNamePattern>
      <maxHistory>30</maxHistory>
    </rollingPolicy>
    <encoder>
      <pattern>%d %-5level %logger [%X] %msg %kvp%n</pattern>
    </encoder>
  </appender>

  <!-- Step 3: the latest events stay in memory, for the page "Recent logs". -->
  <appender name="RECENT" class="ch.qos.logback.core.read.CyclicBufferAppender">
    <maxSize>200</maxSize>
  </appender>

  <!-- Step 9: an event with the marker WINNER is mailed, with the guesses before it. -->
  <appender name="MAIL" class="ch.qos.logback.classic.net.SMTPAppender">
    <smtpHost>127.0.0.1</smtpHost>
    <smtpPort>${DEMO_SMTP_PORT:-2525}</smtpPort>
    <from>lottery@demo.test</from>
    <to>prizes@demo.test</to>
    <subject>%msg</subject>
    <evaluator class="ch.qos.logback.classic.boolex.OnMarkerEvaluator">
      <marker>WINNER</marker>
    </evaluator>
    <layout class="ch.qos.logback.classic.html.HTMLLayout">
      <title>We have a winner</title>
      <pattern>%d{HH:mm:ss}%level%msg</pattern>
    </layout>
  </appender>

  <!-- Step 5
  <turboFilter class="ch.qos.logback.classic.turbo.MarkerFilter">
    <marker>HEARTBEAT</marker>
    <onMatch>DENY</onMatch>
  </turboFilter>
  -->

  <!-- Step 7
  <turboFilter class="ch.qos.logback.classic.turbo.MDCFilter">
    <MDCKey>user</MDCKey>
    <value>alice</value>
    <onMatch>ACCEPT</onMatch>
  </turboFilter>
  -->

  <logger name="demo.games.lottery">
    <appender-ref ref="MAIL" />
  </logger>

  <root level="DEBUG">
    <appender-ref ref="CONSOLE" />
    <appender-ref ref="FILE" />
    <appender-ref ref="RECENT" />
  </root>
</configuration>
