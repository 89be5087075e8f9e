package org.unionroll.storage;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Opens the embedded database so that a commit is on disk when it returns.
 *
 * <p>By default H2 writes commits out later, and a crash loses them. WRITE_DELAY=0 cures that, but
 * also stops the thread that compacts the file, which then grows by gigabytes in one large feed. So
 * the thread stays, and each commit is followed by a checkpoint. Neither H2 nor the pool has a
 * setting that runs one after a commit, hence the proxy.
 */
final class DurableH2 {
  // Every commit is synced, so dead chunks need not be retained. The trace file would quote values.
  private static final String OPTIONS =
      ";MODE=MariaDB;DATABASE_TO_LOWER=TRUE;RETENTION_TIME=1000;LOCK_TIMEOUT=50000"
          + ";TRACE_LEVEL_FILE=0;DB_CLOSE_DELAY=-1;CACHE_SIZE=65536;QUERY_CACHE_SIZE=64";

  private DurableH2() {}

  static Connection open(Path folder) throws SQLException {
    String url = "jdbc:h2:file:" + folder.resolve("unionroll") + OPTIONS;
    Connection h2 = org.h2.Driver.load().connect(url, new Properties());
    return (Connection)
        Proxy.newProxyInstance(
            DurableH2.class.getClassLoader(),
            new Class<?>[] {Connection.class},
            (proxy, method, arguments) -> {
              try {
                return switch (method.getName()) {
                  case "commit" -> commit(h2);
                  case "equals" -> proxy == arguments[0];
                  default -> method.invoke(h2, arguments);
                };
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }

  private static @Nullable Object commit(Connection h2) throws SQLException {
    try (Statement statement = h2.createStatement()) {
      boolean wrote;
      try (ResultSet answer = statement.executeQuery("SELECT TRANSACTION_ID() IS NOT NULL")) {
        wrote = answer.next() && answer.getBoolean(1);
      }
      h2.commit();
      if (wrote) {
        statement.execute("CHECKPOINT SYNC");
      }
    }
    return null;
  }
}
