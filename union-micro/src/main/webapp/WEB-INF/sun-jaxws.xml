<?xml version="1.0" encoding="UTF-8"?>
<!-- Publishes the SOAP endpoint on the bundled Metro. In the EAR, union-ws's web.xml does this. -->
<endpoints xmlns="http://java.sun.com/xml/ns/jax-ws/ri/runtime" version="2.0">
  <endpoint name="soap" implementation="org.unionroll.api.soap.FeedEndpoint" url-pattern="/api/soap/union_ws"/>
</endpoints>
