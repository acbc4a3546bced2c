package dev.fixturegen.web;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a stage. */
public abstract class OnStage {
  protected @TempDir Path folder;
  protected Stage stage;

  @BeforeEach
  void setStage() throws IOException {
    stage = new Stage(folder);
  }

  @AfterEach
  void clearStage() {
    stage.close();
  }
}
