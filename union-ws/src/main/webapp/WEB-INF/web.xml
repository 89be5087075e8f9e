<?xml version="1.0" encoding="UTF-8"?>
<!-- For the EAR, where the context root is /api. union-micro has the same mappings for the WAR. -->
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <listener>
    <listener-class>org.unionroll.api.BodyRoom</listener-class>
  </listener>

  <filter>
    <filter-name>call-timer</filter-name>
    <filter-class>org.unionroll.api.CallTimer</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>call-timer</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>

  <filter>
    <filter-name>api-gate</filter-name>
    <filter-class>org.unionroll.api.ApiGate</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>api-gate</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>

  <filter>
    <filter-name>soap-gate</filter-name>
    <filter-class>org.unionroll.api.soap.SoapGate</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>soap-gate</filter-name>
    <url-pattern>/soap/*</url-pattern>
  </filter-mapping>

  <servlet>
    <servlet-name>soap</servlet-name>
    <servlet-class>org.unionroll.api.soap.FeedEndpoint</servlet-class>
    <load-on-startup>1</load-on-startup>
  </servlet>
  <servlet-mapping>
    <servlet-name>soap</servlet-name>
    <url-pattern>/soap/union_ws</url-pattern>
  </servlet-mapping>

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
    <url-pattern>/*</url-pattern>
  </servlet-mapping>
</web-app>
