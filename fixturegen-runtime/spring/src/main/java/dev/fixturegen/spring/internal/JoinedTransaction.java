package dev.fixturegen.spring.internal;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.scope.TestTransaction;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Gives out the connection of the {@code @Transactional} test that runs on the calling thread. */
final class JoinedTransaction extends DelegatingDataSource implements TestTransaction {
  private JoinedTransaction(DataSource database) {
    super(database);
  }

  static Optional<DataSource> on(DataSource database) {
    DataSource target =
        database instanceof TransactionAwareDataSourceProxy proxy
            ? requireNonNull(proxy.getTargetDataSource())
            : database;
    return TransactionSynchronizationManager.isActualTransactionActive()
            && TransactionSynchronizationManager.hasResource(target)
        ? Optional.of(new JoinedTransaction(target))
        : Optional.empty();
  }

  @Override
  public Connection getConnection() throws SQLException {
    DataSource database = obtainTargetDataSource();
    if (!TransactionSynchronizationManager.hasResource(database)) {
      throw new SQLException("The test's transaction is not on this thread, or has ended.");
    }
    Connection connection = DataSourceUtils.doGetConnection(database);
    return new SingleConnectionDataSource(connection, /* suppressClose= */ true).getConnection();
  }
}
