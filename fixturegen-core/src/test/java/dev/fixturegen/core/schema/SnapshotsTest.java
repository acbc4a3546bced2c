package dev.fixturegen.core.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.rows.testing.Schemas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotsTest {
  private static final String BEFORE =
      "CREATE TABLE shop (id INT PRIMARY KEY, name VARCHAR(9), gone INT); CREATE TABLE old (a INT);";

  @TempDir private Path folder;
  private final List<String> log = new ArrayList<>();
  private SchemaRequest request;

  @BeforeEach
  void start() throws IOException {
    request = Schemas.request(folder, script(BEFORE));
  }

  @Test
  void standsInForTheScriptsAndIsWrittenOnlyWhenItChanges() throws IOException {
    assertThat(Snapshots.write(request, log::add)).isEmpty();
    String crlf = Files.readString(request.snapshot()).replace("\n", "\r\n");
    Files.writeString(request.snapshot(), crlf);

    assertThat(Snapshots.write(request, log::add)).isEmpty();
    assertThat(Snapshots.check(request, log::add)).isEmpty();
    assertThat(Files.readString(request.snapshot()))
        .isEqualTo(crlf)
        .contains("\"formatVersion\": 1");
    assertThat(SchemaSource.locate(Schemas.request(folder)).orElseThrow().read())
        .isEqualTo(Schemas.read(null, BEFORE));
  }

  @Test
  void theCheckListsEachDifferenceAndWritesNothing() throws IOException {
    Snapshots.write(request, log::add);
    String written = Files.readString(request.snapshot());
    script(
        "CREATE TABLE shop (id INT PRIMARY KEY, name VARCHAR(20) NOT NULL, city INT, CONSTRAINT one UNIQUE (city)); CREATE TABLE fresh (a INT);");

    assertThat(Snapshots.check(request, log::add))
        .singleElement()
        .extracting(Diagnostic::message)
        .isEqualTo(
            """
        The snapshot is out of date. Run mvn fixturegen:snapshot. The schema has since:
          added table FRESH
          changed column SHOP.NAME from varchar(9) to varchar(20) not null
          added column SHOP.CITY
          removed column SHOP.GONE
          added unique key ONE of SHOP
          removed table OLD""");
    assertThat(request.snapshot()).hasContent(written);
  }

  @Test
  void aBrokenOrEmptySourceLeavesTheSnapshotAsItIs() throws IOException {
    Snapshots.write(request, log::add);
    String written = Files.readString(request.snapshot());

    script("CREATE TABLE shop (id INT,, name)");
    assertThat(Snapshots.write(request, log::add)).singleElement().matches(Diagnostic::isError);
    script("-- nothing");
    assertThatThrownBy(() -> Snapshots.write(request, log::add))
        .hasMessageStartingWith("There is no table in schema.sql");
    assertThat(request.snapshot()).hasContent(written);
  }

  @Test
  void aSnapshotThatIsMissingDamagedOrNewerSaysWhatToDo() throws IOException {
    assertThatThrownBy(() -> Snapshots.check(request, log::add))
        .hasMessageEndingWith("Run mvn fixturegen:snapshot.");

    Files.writeString(request.snapshot(), "{\n  \"formatVersion\": 1,\n<<<<<<< HEAD\n}");
    assertThat(Snapshots.check(request, log::add))
        .singleElement()
        .asString()
        .contains("schema.json:[3,", "Write it again");
    Files.writeString(request.snapshot(), "{\"formatVersion\": 2}");
    assertThat(Snapshots.check(request, log::add))
        .singleElement()
        .asString()
        .contains("It has format version 2");
  }

  private Path script(String text) throws IOException {
    return Files.writeString(folder.resolve("schema.sql"), text);
  }
}
