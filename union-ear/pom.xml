<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.unionroll</groupId>
    <artifactId>unionroll</artifactId>
    <version>1.0-SNAPSHOT</version>
  </parent>

  <artifactId>union-ear</artifactId>
  <packaging>ear</packaging>
  <description>The EAR for Payara Server</description>

  <dependencies>
    <dependency>
      <groupId>org.unionroll</groupId>
      <artifactId>union-ejb</artifactId>
    </dependency>
    <dependency>
      <groupId>org.unionroll</groupId>
      <artifactId>union-batch</artifactId>
    </dependency>
    <dependency>
      <groupId>org.unionroll</groupId>
      <artifactId>union-ws</artifactId>
      <version>${project.version}</version>
      <type>war</type>
    </dependency>
    <dependency>
      <groupId>org.unionroll</groupId>
      <artifactId>union-web</artifactId>
      <version>${project.version}</version>
      <type>war</type>
    </dependency>
  </dependencies>

  <build>
    <finalName>unionroll</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-ear-plugin</artifactId>
        <configuration>
          <version>10</version>
          <applicationName>unionroll</applicationName>
          <!-- The site answers /health/ready, so it starts last. -->
          <initializeInOrder>true</initializeInOrder>
          <defaultLibBundleDir>lib</defaultLibBundleDir>
          <outputFileNameMapping>@{artifactId}@.@{extension}@</outputFileNameMapping>
          <modules>
            <ejbModule>
              <groupId>org.unionroll</groupId>
              <artifactId>union-ejb</artifactId>
              <type>jar</type>
            </ejbModule>
            <ejbModule>
              <groupId>org.unionroll</groupId>
              <artifactId>union-batch</artifactId>
              <type>jar</type>
            </ejbModule>
            <webModule>
              <groupId>org.unionroll</groupId>
              <artifactId>union-ws</artifactId>
              <contextRoot>/api</contextRoot>
            </webModule>
            <webModule>
              <groupId>org.unionroll</groupId>
              <artifactId>union-web</artifactId>
              <contextRoot>/</contextRoot>
            </webModule>
          </modules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
