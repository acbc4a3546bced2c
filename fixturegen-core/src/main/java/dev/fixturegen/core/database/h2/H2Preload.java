package dev.fixturegen.core.database.h2;

import dev.fixturegen.core.database.standard.StandardPreload;
import dev.fixturegen.rows.internal.database.h2.H2Dialect;
import dev.fixturegen.rows.internal.schema.Dialect;
import org.h2.util.ParserUtil;

/** Preload scripts for H2. */
public final class H2Preload extends StandardPreload {

  @Override
  public Dialect dialect() {
    return H2Dialect.INSTANCE;
  }

  /** A script in standard SQL reads as H2's, and its plain names must serve other servers too. */
  @Override
  public String name(String name) {
    return ParserUtil.isSimpleIdentifier(name, true, false) ? name : super.name(name);
  }
}
