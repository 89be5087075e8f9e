package org.unionroll.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.Socket;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.unionroll.installation.Outages;

/**
 * A connection to MariaDB that the pool can check without a round trip, and that can be cut.
 *
 * <p>It is a proxy because no setting of the pool or the driver sees a commit fail or defers a
 * change of auto-commit. The pool's own checks either cost a round trip or miss a restart, and its
 * fail-all-connections acts only once a check has failed.
 */
final class MariaDbConnectionWrapper implements InvocationHandler {
  private static final Logger LOG = Logger.getLogger(MariaDbConnectionWrapper.class.getName());
  private static final Set<MariaDbConnectionWrapper> OPEN = ConcurrentHashMap.newKeySet();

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

  private MariaDbConnectionWrapper(Connection connection) throws SQLException {
    this.connection = connection;
    this.socket = MariaDbDriver.socketOf(connection);
  }

  static Connection open() throws SQLException {
    if (Outages.isDown()) {
      throw lost();
    }
    var wrapper = new MariaDbConnectionWrapper(MariaDbDriver.connect());
    OPEN.add(wrapper);
    return (Connection)
        Proxy.newProxyInstance(
            MariaDbConnectionWrapper.class.getClassLoader(),
            new Class<?>[] {Connection.class},
            wrapper);
  }

  /** Lets work in progress finish, but has the pool replace each connection before its next use. */
  static void retireAll() {
    OPEN.forEach(wrapper -> wrapper.retired = true);
  }

  /** Also frees the threads that are waiting for a database that has stopped answering. */
  static void cutAll() {
    OPEN.forEach(MariaDbConnectionWrapper::cut);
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
}
