<?xml version="1.0" encoding="UTF-8"?>
<handler-chains xmlns="https://jakarta.ee/xml/ns/jakartaee">
  <handler-chain>
    <handler>
      <handler-name>known-headers</handler-name>
      <handler-class>org.unionroll.api.soap.KnownHeaders</handler-class>
    </handler>
  </handler-chain>
</handler-chains>
