<?xml version="1.0" encoding="UTF-8"?>
<!-- For the EAR, where this module's context root is /api. union-micro has the WAR's mappings. -->
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <filter>
    <filter-name>api-gate</filter-name>
    <filter-class>org.unionroll.api.ApiGate</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>api-gate</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>

  <servlet>
    <servlet-name>org.unionroll.api.rest.RestApplication</servlet-name>
  </servlet>
  <servlet-mapping>
    <servlet-name>org.unionroll.api.rest.RestApplication</servlet-name>
    <url-pattern>/*</url-pattern>
  </servlet-mapping>
</web-app>
