package org.unionroll.api.rest;

import jakarta.json.JsonException;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParsingException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.NoSuchElementException;
import org.unionroll.Refusal;
import org.unionroll.text.JsonText;

/** Reads a JSON body. */
final class JsonBody {
  private final BodyValueLimit limit = new BodyValueLimit();
  private final JsonParser parser;

  private JsonBody(JsonParser parser) {
    this.parser = parser;
  }

  static BodyValue read(String json) {
    try (JsonParser parser = JsonText.parser(json)) {
      BodyValue value = new JsonBody(parser).valueAt(parser.next(), 1);
      if (parser.hasNext()) {
        throw Refusal.invalid("the body is malformed JSON: there is more after its end");
      }
      return value;
    } catch (JsonParsingException e) {
      throw Refusal.invalid(
          "the body is malformed JSON, near line %d, column %d"
              .formatted(e.getLocation().getLineNumber(), e.getLocation().getColumnNumber()));
    } catch (JsonException | NoSuchElementException e) {
      throw Refusal.invalid("the body is malformed JSON");
    }
  }

  private BodyValue valueAt(JsonParser.Event event, int depth) {
    limit.count();
    return switch (event) {
      case START_OBJECT -> objectAt(depth);
      case START_ARRAY -> listAt(depth);
      case VALUE_TRUE -> new BodyValue.Scalar("true");
      case VALUE_FALSE -> new BodyValue.Scalar("false");
      case VALUE_NULL -> new BodyValue.Scalar("");
      case VALUE_STRING -> new BodyValue.Scalar(parser.getString());
      case VALUE_NUMBER -> new BodyValue.Scalar(parser.getString(), true);
      default -> throw new JsonException("Not a value");
    };
  }

  private BodyValue objectAt(int depth) {
    checkDepth(depth);
    var fields = new LinkedHashMap<String, BodyValue>();
    while (parser.next() != JsonParser.Event.END_OBJECT) {
      fields.merge(parser.getString(), valueAt(parser.next(), depth + 1), BodyValue::repeated);
    }
    return new BodyValue.Fields(fields);
  }

  private BodyValue listAt(int depth) {
    checkDepth(depth);
    var items = new ArrayList<BodyValue>();
    for (var event = parser.next(); event != JsonParser.Event.END_ARRAY; event = parser.next()) {
      items.add(valueAt(event, depth + 1));
    }
    return new BodyValue.Items(items);
  }

  private static void checkDepth(int depth) {
    if (depth > BodyValue.MAX_DEPTH) {
      throw BodyValue.tooDeep();
    }
  }
}
