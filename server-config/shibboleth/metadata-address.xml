      <MetadataProvider type="XML" url="@ADDRESS@" backingFilePath="@APPLICATION@.metadata.xml" maxRefreshDelay="7200">
        <MetadataFilter type="Signature" certificate="@OUT@/@APPLICATION@.signer.pem"/>
        <!-- The address may serve a whole federation. -->
        <MetadataFilter type="Include"><Include>@PROVIDER@</Include></MetadataFilter>
      </MetadataProvider>
