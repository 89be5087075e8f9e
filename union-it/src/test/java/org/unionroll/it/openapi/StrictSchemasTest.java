package org.unionroll.it.openapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.unionroll.it.openapi.CheckedClient.parse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A lax validator would let OpenApiIT pass whatever the document said. */
class StrictSchemasTest {
  private final StrictSchemas schemas =
      new StrictSchemas(
          parse(
              """
              {'Person': {'type': 'object', 'properties': {'id': {'type': 'string', 'nullable': true}}},
               'Post': {'allOf': [{'$ref': '#/components/schemas/Person'}, {'properties': {
                 'at': {'type': 'string', 'format': 'date-time'},
                 'voters': {'type': 'array', 'items': {'$ref': '#/components/schemas/Person'}}}}]}}"""));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'stray': 1}               | 'stray'
          {'voters': [{'stray': 1}]} | /voters/0
          {'id': 1}                  | /id
          {'at': null}               | /at
          {'at': 'noon'}             | date-time
          """)
  void whatIsNotDocumentedFails(String post, String fault) {
    assertThatThrownBy(() -> validate(post))
        .hasMessageContainingAll("A post breaks its schema", fault);
  }

  @Test
  void aPropertyIsUnseenUntilAValueHasIt() {
    validate("{'voters': [{'id': null}]}");
    assertThat(schemas.unseen()).containsExactly("Post/allOf/1/properties/at");
  }

  private void validate(String post) {
    schemas.validate("A post", parse("{'$ref': '#/components/schemas/Post'}"), parse(post));
  }
}
