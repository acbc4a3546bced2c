package com.acme.archive;

import dev.fixturegen.db.Fixturegen;
import java.sql.SQLException;
import java.time.LocalDate;

/** An action for workbooks, and as it stands a fixture for a wiki's decision table. */
public class AddVolume {
  private int volume;
  private String chart;
  private int box;
  private String archivedOn;

  public void setVolume(int volume) {
    this.volume = volume;
  }

  public void setChart(String chart) {
    this.chart = chart;
  }

  public void setBox(int box) {
    this.box = box;
  }

  public void setArchivedOn(String day) {
    this.archivedOn = day;
  }

  public void execute() throws SQLException {
    new Archive(Fixturegen.dataSource()).addVolume(volume, chart, box, LocalDate.parse(archivedOn));
  }
}
