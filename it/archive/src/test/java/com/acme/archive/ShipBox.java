package com.acme.archive;

import dev.fixturegen.db.Fixturegen;
import java.sql.SQLException;

public class ShipBox {
  private int box;

  public void setBox(int box) {
    this.box = box;
  }

  public void execute() throws SQLException {
    new Archive(Fixturegen.dataSource()).ship(box);
  }
}
