<?xml version="1.0" encoding="UTF-8"?>
<!-- The API's mappings under /api. In the EAR, union-ws has them under its own context root. -->
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <filter>
    <filter-name>api-gate</filter-name>
    <filter-class>org.unionroll.api.ApiGate</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>api-gate</filter-name>
    <url-pattern>/api/*</url-pattern>
  </filter-mapping>

  <servlet>
    <servlet-name>org.unionroll.api.rest.RestApplication</servlet-name>
  </servlet>
  <servlet-mapping>
    <servlet-name>org.unionroll.api.rest.RestApplication</servlet-name>
    <url-pattern>/api/*</url-pattern>
  </servlet-mapping>
</web-app>
