<?xml version="1.0" encoding="UTF-8"?>
<!-- Payara's data grid, when UNION_GRID_MEMBERS is set. It speaks to the listed members and nobody else. -->
<hazelcast xmlns="http://www.hazelcast.com/schema/config" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
           xsi:schemaLocation="http://www.hazelcast.com/schema/config http://www.hazelcast.com/schema/config/hazelcast-config-5.3.xsd">
  <cluster-name>unionroll</cluster-name>
  <properties>
    <property name="hazelcast.phone.home.enabled">false</property>
    <property name="hazelcast.socket.bind.any">false</property>
    <!-- Payara stops the grid itself, once the application has saved its sessions. -->
    <property name="hazelcast.shutdownhook.enabled">false</property>
    <property name="hazelcast.wait.seconds.before.join">1</property>
    <!-- Pages wait this long for a member that has lost its power or its network. -->
    <property name="hazelcast.max.no.heartbeat.seconds">20</property>
    <!-- Members that lost each other would otherwise stay apart for minutes. -->
    <property name="hazelcast.merge.first.run.delay.seconds">10</property>
    <property name="hazelcast.merge.next.run.delay.seconds">10</property>
  </properties>
  <network>
    <port auto-increment="false">@PORT@</port>
    <interfaces enabled="true">
      <interface>@HOST@</interface>
    </interfaces>
    <join>
      <auto-detection enabled="false"/>
      <multicast enabled="false"/>
      <tcp-ip enabled="true">
        <members>@MEMBERS@</members>
      </tcp-ip>
    </join>
  </network>
  <!-- Holds the sessions. Payara never removes those of a server that has died. -->
  <map name="default">
    <backup-count>1</backup-count>
    <max-idle-seconds>7200</max-idle-seconds>
    <per-entry-stats-enabled>true</per-entry-stats-enabled>
    <merge-policy>LatestUpdateMergePolicy</merge-policy>
  </map>
  <map name="payara-instance-map"/>
</hazelcast>
