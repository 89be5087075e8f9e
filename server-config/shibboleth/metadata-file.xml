      <MetadataProvider type="XML" path="@OUT@/@APPLICATION@.metadata.xml"/>
