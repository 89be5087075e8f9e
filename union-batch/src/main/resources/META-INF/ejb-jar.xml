<?xml version="1.0" encoding="UTF-8"?>
<ejb-jar xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">
  <assembly-descriptor>
    <!-- In an EAR, Payara sees Refusal's annotation only in its own module. Here it would wrap each
         refusal, and log its message, which can quote a record. -->
    <application-exception>
      <exception-class>org.unionroll.Refusal</exception-class>
      <rollback>true</rollback>
    </application-exception>
  </assembly-descriptor>
</ejb-jar>
