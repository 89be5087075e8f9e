package org.unionroll.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.Socket;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.mariadb.jdbc.client.impl.StandardClient;
import org.unionroll.installation.Outages;
import org.unionroll.installation.Settings;

/** A connection to MariaDB that the pool can check without a round trip, and that can be cut. */
final class MariaDbLine implements InvocationHandler {
  private static final Logger LOG = Logger.getLogger(MariaDbLine.class.getName());
  private static final Set<MariaDbLine> OPEN = ConcurrentHashMap.newKeySet();

  private static volatile boolean hasJsonTable;

  private final Connection connection;
  private final @Nullable Socket socket;
  private volatile boolean retired;
  private volatile boolean cut;

  /** Whether a commit is the last thing that was done. */
  private boolean committed;

  /**
   * The pool turns auto-commit on after each transaction and off for the next. MariaDB is told only
   * if a statement comes between the two, which saves two round trips.
   */
  private boolean owesAutoCommit;

  private MariaDbLine(Connection connection) throws SQLException {
    this.connection = connection;
    this.socket = socketOf(connection);
  }

  static Connection open() throws SQLException {
    if (Outages.isDown()) {
      throw lost();
    }
    var line = new MariaDbLine(connect());
    OPEN.add(line);
    return (Connection)
        Proxy.newProxyInstance(
            MariaDbLine.class.getClassLoader(), new Class<?>[] {Connection.class}, line);
  }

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

  /** Lets work in progress finish, but has the pool replace each connection before its next use. */
  static void retireAll() {
    OPEN.forEach(line -> line.retired = true);
  }

  /** Also frees the threads that are waiting for a database that has stopped answering. */
  static void cutAll() {
    OPEN.forEach(MariaDbLine::cut);
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
    return switch (method.getName()) {
      case "equals" -> isSame(proxy, arguments[0]);
      // This is the pool's check.
      case "getMetaData" -> {
        if (retired || isLost()) {
          throw lost();
        }
        yield connection.getMetaData();
      }
      case "commit" -> commit();
      case "rollback" -> callOrCut(method, arguments);
      case "getAutoCommit" -> owesAutoCommit || connection.getAutoCommit();
      case "setAutoCommit" -> {
        owesAutoCommit = committed && (Boolean) arguments[0];
        yield owesAutoCommit ? null : callOrCut(method, arguments);
      }
      case "createStatement", "prepareStatement", "prepareCall" -> {
        committed = false;
        if (owesAutoCommit) {
          connection.setAutoCommit(true);
          owesAutoCommit = false;
        }
        yield call(method, arguments);
      }
      case "close" -> {
        OPEN.remove(this);
        yield call(method, arguments);
      }
      default -> call(method, arguments);
    };
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(Object proxy, Object other) {
    return proxy == other;
  }

  private @Nullable Object commit() throws SQLException {
    // The driver would report success if it had not yet seen the transaction begin.
    if (isLost()) {
      throw lost();
    }
    try {
      connection.commit();
      committed = true;
      return null;
    } catch (SQLException e) {
      if (Outages.note(e)) {
        Outages.connectionLost();
      }
      throw e;
    }
  }

  /**
   * Payara never again checks a connection on which a transaction failed to begin. Cutting it rolls
   * back whatever is open, and makes the next statement fail instead.
   */
  private @Nullable Object callOrCut(Method method, Object[] arguments) throws Throwable {
    try {
      return call(method, arguments);
    } catch (SQLException e) {
      Outages.connectionLost();
      cut();
      connection.close();
      return null;
    }
  }

  private @Nullable Object call(Method method, Object[] arguments) throws Throwable {
    try {
      return method.invoke(connection, arguments);
    } catch (InvocationTargetException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private boolean isLost() throws SQLException {
    return cut || connection.isClosed();
  }

  private void cut() {
    cut = true;
    try {
      if (socket != null) {
        socket.close();
      }
    } catch (IOException e) {
      LOG.log(Level.FINE, "A broken connection did not close", e);
    }
  }

  private static SQLException lost() {
    return new SQLNonTransientConnectionException("The database has gone away", "08003");
  }

  /**
   * The driver's abort and close both wait for the read that they are meant to end. Under a URL
   * with failover there is no one socket.
   */
  private static @Nullable Socket socketOf(Connection connection) throws SQLException {
    var client = connection.unwrap(org.mariadb.jdbc.Connection.class).getClient();
    try {
      var field = StandardClient.class.getDeclaredField("socket");
      field.setAccessible(true);
      return client instanceof StandardClient ? (Socket) field.get(client) : null;
    } catch (ReflectiveOperationException e) {
      connection.close();
      throw new SQLException("This version of MariaDB's driver is not supported", e);
    }
  }
}
