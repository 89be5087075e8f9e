package org.unionroll.storage;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.unionroll.installation.Settings;

/**
 * Opens connections for the server's pool: to MariaDB if UNION_DB_URL names one, else to H2 in the
 * data folder. Choosing here lets one archive run on either, with no server configuration.
 */
public final class Database implements DataSource {
  public static final String JNDI_NAME = "java:app/jdbc/unionroll";

  // Without WRITE_DELAY=0, H2 loses committed rows in a crash. Its trace file would quote values.
  private static final String H2_OPTIONS =
      ";MODE=MariaDB;DATABASE_TO_LOWER=TRUE;WRITE_DELAY=0;LOCK_TIMEOUT=50000;TRACE_LEVEL_FILE=0"
          + ";DB_CLOSE_DELAY=-1;CACHE_SIZE=65536;QUERY_CACHE_SIZE=64";

  static {
    // The driver would log the server's error messages, which quote personal data.
    System.setProperty("mariadb.logging.disable", "true");
  }

  private int loginTimeout;

  static boolean isEmbedded() {
    return Settings.get("UNION_DB_URL").isEmpty();
  }

  @Override
  public Connection getConnection() throws SQLException {
    Connection connection = isEmbedded() ? openH2() : openMariaDb();
    // A batch must see what was committed while it waited for its union's lock.
    connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
    return connection;
  }

  @Override
  public Connection getConnection(String user, String password) throws SQLException {
    return getConnection();
  }

  private static Connection openH2() throws SQLException {
    String url = "jdbc:h2:file:" + Settings.dataFolder().resolve("unionroll") + H2_OPTIONS;
    return org.h2.Driver.load().connect(url, new Properties());
  }

  private static Connection openMariaDb() throws SQLException {
    String url = Settings.get("UNION_DB_URL").orElseThrow();
    if (!url.startsWith("jdbc:mariadb:")) {
      throw new SQLException("UNION_DB_URL must start with jdbc:mariadb:");
    }
    var properties = new Properties();
    Settings.get("UNION_DB_USER").ifPresent(user -> properties.put("user", user));
    Settings.get("UNION_DB_PASSWORD").ifPresent(password -> properties.put("password", password));
    properties.put("connectTimeout", "5000");
    return new org.mariadb.jdbc.Driver().connect(url, properties);
  }

  @Override
  public @Nullable PrintWriter getLogWriter() {
    return null;
  }

  @Override
  public void setLogWriter(PrintWriter unused) {}

  @Override
  public int getLoginTimeout() {
    return loginTimeout;
  }

  @Override
  public void setLoginTimeout(int seconds) {
    loginTimeout = seconds;
  }

  @Override
  public Logger getParentLogger() {
    return Logger.getLogger(Database.class.getPackageName());
  }

  @Override
  public <T> T unwrap(Class<T> type) {
    return type.cast(this);
  }

  @Override
  public boolean isWrapperFor(Class<?> type) {
    return type.isInstance(this);
  }
}
