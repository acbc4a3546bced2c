package dev.fixturegen.spring.internal;

import jakarta.persistence.Cache;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** What JPA holds in memory, where tables, which speak plain SQL, do not see it. */
final class Entities {
  private Entities() {}

  /** Writes what the test's transaction has pending. */
  static void flush() {
    inTransaction().forEach(EntityManager::flush);
  }

  /** Has the test's transaction read its entities anew. */
  static void detach() {
    inTransaction().forEach(EntityManager::clear);
  }

  /** Empties the second-level caches. */
  static void evictAll(ApplicationContext context) {
    context.getBeansOfType(EntityManagerFactory.class).values().stream()
        .flatMap(factory -> Stream.ofNullable(factory.getCache()))
        .forEach(Cache::evictAll);
  }

  private static List<EntityManager> inTransaction() {
    List<EntityManager> managers = new ArrayList<>();
    for (Object resource : TransactionSynchronizationManager.getResourceMap().values()) {
      if (resource instanceof EntityManagerHolder holder
          && holder.getEntityManager().isJoinedToTransaction()) {
        managers.add(holder.getEntityManager());
      }
    }
    return managers;
  }
}
