<?xml version="1.0" encoding="UTF-8"?>
<!-- Each id is the header in which the attribute reaches /sso/login. The SP drops all others. -->
<Attributes xmlns="urn:mace:shibboleth:2.0:attribute-map" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <Attribute id="eppn" name="urn:oid:1.3.6.1.4.1.5923.1.1.1.6">
    <AttributeDecoder xsi:type="ScopedAttributeDecoder" caseSensitive="false"/>
  </Attribute>
  <Attribute id="subject-id" name="urn:oasis:names:tc:SAML:attribute:subject-id">
    <AttributeDecoder xsi:type="ScopedAttributeDecoder" caseSensitive="false"/>
  </Attribute>
  <Attribute id="pairwise-id" name="urn:oasis:names:tc:SAML:attribute:pairwise-id">
    <AttributeDecoder xsi:type="ScopedAttributeDecoder" caseSensitive="false"/>
  </Attribute>

  <!-- As eduPersonTargetedID or as the subject's NameID. An account is keyed on the provider anyway. -->
  <Attribute id="persistent-id" name="urn:oid:1.3.6.1.4.1.5923.1.1.1.10">
    <AttributeDecoder xsi:type="NameIDAttributeDecoder" formatter="$Name" defaultQualifiers="true"/>
  </Attribute>
  <Attribute id="persistent-id" name="urn:oasis:names:tc:SAML:2.0:nameid-format:persistent">
    <AttributeDecoder xsi:type="NameIDAttributeDecoder" formatter="$Name" defaultQualifiers="true"/>
  </Attribute>

  <Attribute id="mail" name="urn:oid:0.9.2342.19200300.100.1.3"/>
  <Attribute id="givenName" name="urn:oid:2.5.4.42"/>
  <Attribute id="sn" name="urn:oid:2.5.4.4"/>

  <Attribute id="student-id" name="@STUDENT_ID@"/>
  <Attribute id="student-id" name="@STUDENT_ID@" nameFormat="urn:oasis:names:tc:SAML:2.0:attrname-format:basic"/>
</Attributes>
