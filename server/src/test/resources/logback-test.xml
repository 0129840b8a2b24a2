<!-- The tests cause lost answers and flagged payments on purpose, so warnings about them are noise here. -->
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%-5level %logger{0} %msg%n</pattern>
    </encoder>
  </appender>
  <root level="${SARRAF_LOG_LEVEL:-ERROR}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
