package org.unionroll.storage;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.unionroll.Refusal;

/** Makes servers that start at the same time take turns. It ends with its holder's connection. */
public final class StartLock {
  private static final String TAKE = "SELECT GET_LOCK(CONCAT(DATABASE(), '.start'), 3600)";

  private StartLock() {}

  public static void holdDuring(Runnable work) {
    if (Database.isEmbedded()) {
      work.run();
      return;
    }
    try (Connection connection = MariaDbDriver.connect();
        Statement statement = connection.createStatement();
        ResultSet taken = statement.executeQuery(TAKE)) {
      if (!taken.next() || !taken.getBoolean(1)) {
        throw Refusal.invalid("Another server has been starting on this database for an hour");
      }
      work.run();
    } catch (SQLException e) {
      throw Refusal.invalid("The database cannot be reached: " + e.getMessage());
    }
  }
}
