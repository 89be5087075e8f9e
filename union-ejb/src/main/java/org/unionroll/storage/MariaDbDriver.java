package org.unionroll.storage;

import java.lang.reflect.Field;
import java.net.Socket;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.mariadb.jdbc.client.impl.StandardClient;
import org.unionroll.installation.Settings;

/** All that depends on MariaDB's driver: its settings, and one of its private fields. */
final class MariaDbDriver {
  private static volatile boolean hasJsonTable;

  private MariaDbDriver() {}

  /** The driver's own connection, even during an outage. */
  static Connection connect() throws SQLException {
    String url = Settings.get("UNION_DB_URL").orElseThrow();
    if (!url.startsWith("jdbc:mariadb:")) {
      throw new SQLException("UNION_DB_URL must start with jdbc:mariadb:");
    }
    var properties = new Properties();
    Settings.get("UNION_DB_USER").ifPresent(user -> properties.put("user", user));
    Settings.get("UNION_DB_PASSWORD").ifPresent(password -> properties.put("password", password));
    properties.put("connectTimeout", "5000");
    properties.put("useServerPrepStmts", "true");
    // MariaDB allows 16,382 statements in all, for every connection of every server.
    properties.put("prepStmtCacheSize", "40");
    Connection connection = new org.mariadb.jdbc.Driver().connect(url, properties);
    DatabaseMetaData server = connection.getMetaData();
    hasJsonTable =
        server.getDatabaseMajorVersion() * 100 + server.getDatabaseMinorVersion() >= 1006;
    return connection;
  }

  /** Whether the database is MariaDB 10.6 or later. */
  static boolean hasJsonTable() {
    return hasJsonTable;
  }

  /**
   * Closing this socket frees a thread that waits for a frozen database. Under a URL with failover
   * there is no one socket. None of the driver's public ways does the same:
   *
   * <ul>
   *   <li>abort and close wait for the read that they are meant to end;
   *   <li>socketTimeout cannot tell a frozen database from a long wait for a lock;
   *   <li>a socketFactory is loaded by the driver's class loader, which in the EAR cannot see this
   *       module.
   * </ul>
   */
  static @Nullable Socket socketOf(Connection connection) throws SQLException {
    var client = connection.unwrap(org.mariadb.jdbc.Connection.class).getClient();
    try {
      return client instanceof StandardClient ? (Socket) socketField().get(client) : null;
    } catch (ReflectiveOperationException e) {
      connection.close();
      throw new SQLException("This version of MariaDB's driver is not supported", e);
    }
  }

  static Field socketField() throws NoSuchFieldException {
    Field field = StandardClient.class.getDeclaredField("socket");
    field.setAccessible(true);
    return field;
  }
}
