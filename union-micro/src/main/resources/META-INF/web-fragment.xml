<?xml version="1.0" encoding="UTF-8"?>
<!-- The API's mappings under /api. In the EAR, union-ws has them under its own context root. -->
<web-fragment xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <listener>
    <listener-class>org.unionroll.api.BodyRoom</listener-class>
  </listener>

  <filter>
    <filter-name>call-timer</filter-name>
    <filter-class>org.unionroll.api.CallTimer</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>call-timer</filter-name>
    <url-pattern>/api/*</url-pattern>
  </filter-mapping>

  <filter>
    <filter-name>api-gate</filter-name>
    <filter-class>org.unionroll.api.ApiGate</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>api-gate</filter-name>
    <url-pattern>/api/*</url-pattern>
  </filter-mapping>

  <filter>
    <filter-name>soap-gate</filter-name>
    <filter-class>org.unionroll.api.soap.SoapGate</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>soap-gate</filter-name>
    <url-pattern>/api/soap/*</url-pattern>
  </filter-mapping>

  <servlet>
    <servlet-name>rest</servlet-name>
    <servlet-class>org.glassfish.jersey.servlet.ServletContainer</servlet-class>
    <init-param>
      <param-name>jakarta.ws.rs.Application</param-name>
      <param-value>org.unionroll.api.rest.RestApplication</param-value>
    </init-param>
    <load-on-startup>1</load-on-startup>
    <multipart-config>
      <max-file-size>104857600</max-file-size>
      <max-request-size>104923136</max-request-size>
    </multipart-config>
  </servlet>
  <servlet-mapping>
    <servlet-name>rest</servlet-name>
    <url-pattern>/api/*</url-pattern>
  </servlet-mapping>
</web-fragment>
