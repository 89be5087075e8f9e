package org.unionroll.it.sequences;

import static org.unionroll.it.harness.Fields.student;

import jakarta.json.JsonString;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unionroll.it.harness.Fields;
import org.unionroll.it.harness.FileImport;
import org.unionroll.it.harness.Product;
import org.unionroll.it.harness.Result;
import org.unionroll.it.harness.TestUnion;
import org.unionroll.it.harness.Visitor;

/** A university's script, with a union of its own to feed. */
record University(TestUnion union) {
  University() {
    this(Product.emptyUnion());
  }

  static String address(String mailbox) {
    return mailbox + "@fibchester.example";
  }

  static Fields deleteOf(String id) {
    return Fields.of("id", id, "record_type", "Temp_delete");
  }

  static Fields erasureOf(String id) {
    return Fields.of("id", id, "record_type", "Permanent_delete");
  }

  /** Students U0, U1 and so on, each with a surname of their own. */
  static List<Fields> many(int from, int to, Object... namesAndValues) {
    return IntStream.range(from, to)
        .mapToObj(i -> student("U" + i).with("surname", "Peters " + i).with(namesAndValues))
        .toList();
  }

  static String csv(List<Fields> rows) {
    var columns = new LinkedHashSet<String>();
    rows.forEach(row -> columns.addAll(row.values().keySet()));
    var text = new StringBuilder(String.join(",", columns) + "\r\n");
    for (Fields row : rows) {
      text.append(
          columns.stream()
              .map(column -> String.valueOf(row.values().getOrDefault(column, "")))
              .collect(Collectors.joining(",", "", "\r\n")));
    }
    return text.toString();
  }

  Result send(Fields record) {
    return union.send(record);
  }

  FileImport request(Fields... records) {
    return request(List.of(records));
  }

  FileImport request(List<Fields> records) {
    return FileImport.behind(
        union.api(), union.api().post(TestUnion.STUDENTS, Fields.json(records)));
  }

  /** In as many requests as it takes. */
  List<FileImport> requests(List<Fields> records) {
    return IntStream.iterate(0, start -> start < records.size(), start -> start + 100)
        .mapToObj(start -> request(records.subList(start, Math.min(start + 100, records.size()))))
        .toList();
  }

  FileImport file(Fields... rows) {
    return file(List.of(rows));
  }

  FileImport file(List<Fields> rows) {
    return upload("", csv(rows));
  }

  FileImport snapshot(Fields... rows) {
    return snapshot(List.of(rows));
  }

  FileImport snapshot(List<Fields> rows) {
    return upload("?mode=snapshot", csv(rows));
  }

  FileImport upload(String options, String text) {
    return FileImport.of(union.api(), union.api().post(FileImport.STUDENTS + options, text));
  }

  /** Each student who is not erased as "id status", and then these fields. */
  List<String> register(String... fields) {
    return union.students().stream()
        .map(
            row ->
                Stream.concat(Stream.of("id", "status"), Stream.of(fields))
                    .map(name -> row.get(name) instanceof JsonString text ? text.getString() : "-")
                    .collect(Collectors.joining(" "))
                    .replace(address(""), ""))
        .toList();
  }

  int current() {
    return Integer.parseInt(union.api().get("/api/users?status=confirmed").header("total_records"));
  }

  Visitor admin() {
    return Visitor.asAdminOf(union);
  }
}
