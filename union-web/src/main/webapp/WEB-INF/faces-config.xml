<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
              xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facesconfig_4_0.xsd"
              version="4.0">
  <application>
    <el-resolver>org.unionroll.site.RecordProperties</el-resolver>
    <view-handler>org.unionroll.site.SiteForms</view-handler>
    <locale-config>
      <default-locale>en</default-locale>
    </locale-config>
  </application>
  <factory>
    <exception-handler-factory>org.unionroll.site.FacesFailures</exception-handler-factory>
  </factory>
</faces-config>
