package org.unionroll.api.rest;

import jakarta.ws.rs.core.Application;
import java.util.Map;
import java.util.Set;

/** The REST resources. web.xml maps them, because their path differs in the EAR and the WAR. */
public class RestApplication extends Application {
  @Override
  public Set<Class<?>> getClasses() {
    return Set.of(
        AuthenticateResource.class,
        UploadResource.class,
        FileResource.class,
        ImportResource.class,
        UserResource.class,
        ProgrammeResource.class,
        UserGroupResource.class,
        EligibilityResource.class,
        AnalyticsResource.class,
        GroupResource.class,
        MembershipResource.class,
        ElectionResource.class,
        RollResource.class,
        EventResource.class,
        OpenApiResource.class,
        RouteNames.class,
        FailureMapper.class);
  }

  @Override
  public Map<String, Object> getProperties() {
    return Map.of("jersey.config.server.wadl.disableWadl", true);
  }
}
