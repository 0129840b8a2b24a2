<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ss.SSSX, UTC} %-5level %logger{0} %msg%n</pattern>
    </encoder>
  </appender>

  <!-- Libraries stay at WARN whatever the setting: their debug output holds request bodies. -->
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
  <!-- It logs a message that it cannot parse, card and all. -->
  <logger name="com.solab.iso8583" level="OFF"/>
  <logger name="io.sarraf" level="${SARRAF_LOG_LEVEL:-INFO}"/>
  <!-- A stack trace for each pooled connection when the database restarts; the failure is logged where it is met. -->
  <logger name="com.zaxxer.hikari" level="ERROR"/>
</configuration>
