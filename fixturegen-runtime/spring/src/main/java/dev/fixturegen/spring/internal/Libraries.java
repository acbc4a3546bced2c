package dev.fixturegen.spring.internal;

import org.springframework.util.ClassUtils;

/** Which of the optional libraries the project has. A class that needs one is loaded only then. */
final class Libraries {
  static final boolean JDBC = has("org.springframework.jdbc.datasource.DataSourceUtils");
  static final boolean JPA =
      has("org.springframework.orm.jpa.EntityManagerHolder")
          && has("jakarta.persistence.EntityManager");
  static final boolean WEB = has("dev.fixturegen.web.Simulation");

  private Libraries() {}

  private static boolean has(String className) {
    return ClassUtils.isPresent(className, Libraries.class.getClassLoader());
  }
}
