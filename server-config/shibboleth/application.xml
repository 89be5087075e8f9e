
    <ApplicationOverride id="@APPLICATION@" entityID="@SITE@/shibboleth">
@METADATA@
      <AttributeExtractor type="XML" validate="true" reloadChanges="false" path="@OUT@/@APPLICATION@.attributes.xml"/>
    </ApplicationOverride>
