package org.unionroll.api.rest;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObjectBuilder;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unionroll.access.Caller;
import org.unionroll.api.ApiCall;
import org.unionroll.group.UserGroup;
import org.unionroll.group.UserGroups;
import org.unionroll.student.Student;
import org.unionroll.student.StudentField;
import org.unionroll.text.JsonText;

/** Reads user groups and their members. */
@Path("user_groups")
@ApplicationScoped
public class UserGroupResource {
  @Inject private ApiCall call;
  @Inject private UserGroups groups;

  @GET
  public Response list(@QueryParam("page") @Nullable String page) {
    Caller caller = call.admit();
    Paging paging = Paging.of(page);
    return paging.answer(
        groups
            .list(caller, paging.window())
            .map(
                counted ->
                    named(counted.group())
                        .add("ug_type", counted.group().type())
                        .add("members", counted.members())));
  }

  @GET
  @Path("{id: \\d{1,18}}/user_group_memberships")
  public Response members(@PathParam("id") long id, @QueryParam("page") @Nullable String page) {
    Caller caller = call.admit();
    Paging paging = Paging.of(page);
    UserGroup group = groups.find(caller, id);
    return paging.answer(
        groups.members(caller, id, paging.window()).map(student -> membership(group, student)));
  }

  private static JsonObjectBuilder membership(UserGroup group, Student student) {
    JsonObjectBuilder row = named(group).add("uid", student.uid());
    Stream.of(StudentField.ID, StudentField.FORENAME, StudentField.SURNAME)
        .forEach(field -> JsonText.put(row, field.key(), student.value(field)));
    JsonText.put(row, "email", student.value(StudentField.INSTITUTION_EMAIL));
    return row;
  }

  private static JsonObjectBuilder named(UserGroup group) {
    return JsonText.object().add("ug_id", group.id()).add("ug_name", group.name());
  }
}
