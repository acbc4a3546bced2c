package dev.fixturegen.core.sample.copy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.sample.mask.RowMask;
import dev.fixturegen.core.sample.rule.Mask;
import dev.fixturegen.core.sample.rule.Place;
import dev.fixturegen.core.sample.rule.SamplePlan;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Values;
import java.io.Closeable;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Notes the originals of masked columns in flight, and in the end looks for them in kept columns.
 */
final class LeakScan implements Closeable {
  private static final int MAX_SUSPECTS = 200_000;

  private final SamplePlan plan;
  private final Phrases phrases = new Phrases();
  private final Fingerprints originals = new Fingerprints();
  private final List<Place> masked = new ArrayList<>();
  private final Set<Long> suspects = new HashSet<>();

  /** Sees the rows of one table before they are masked. */
  interface Witness {
    void note(@Nullable Object[] row);
  }

  LeakScan(SamplePlan plan) throws IOException {
    this.plan = plan;
  }

  /** A foreign key's originals are noted with its parent's. */
  Witness witness(Table table, RowMask mask) {
    List<Place> places =
        places(table)
            .filter(place -> !isKept(place) && !refers(place) && isTelling(place.type()))
            .toList();
    int[] fields = places.stream().map(Place::column).mapToInt(mask::original).toArray();
    int first = masked.size();
    masked.addAll(places);
    return row -> {
      for (int i = 0; i < fields.length; i++) {
        if (row[fields[i]] != null) {
          OptionalLong print =
              phrases.ofOriginal(Values.format(places.get(i).type(), row[fields[i]]));
          if (print.isPresent()) {
            originals.add(print.getAsLong(), first + i);
          }
        }
      }
    };
  }

  /** A warning for each kept column that holds originals, which it does not show. */
  List<Diagnostic> run(Database target) throws IOException {
    List<Diagnostic> warnings = new ArrayList<>();
    List<Place> kept =
        plan.tables().stream()
            .flatMap(LeakScan::places)
            .filter(place -> isKept(place) && canHide(place))
            .toList();
    for (Place place : masked.isEmpty() ? List.<Place>of() : kept) {
      Set<Place> found = scan(target, place);
      // Two tables that number their rows use the same numbers.
      found.removeIf(other -> isRowNumber(place) && isRowNumber(other));
      if (!found.isEmpty()) {
        Position position =
            plan.rule(place).or(() -> plan.rule(found.iterator().next())).orElseThrow().position();
        warnings.add(
            Diagnostic.warning(
                position,
                "%s is kept, but holds original values of %s. Mask it too, and run again with -Dfixturegen.overwrite."
                    .formatted(place, found.stream().map(Place::toString).collect(joining(", ")))));
      }
    }
    return warnings;
  }

  @Override
  public void close() throws IOException {
    originals.close();
  }

  static Sql query(Database target, Place place) {
    String column = target.selection(place.column(), target.name(place.table(), place.column()));
    return Sql.of("SELECT " + column + " FROM " + target.name(place.table()));
  }

  private Set<Place> scan(Database target, Place place) throws IOException {
    Set<Place> found = new TreeSet<>(Comparator.comparing(Place::toString));
    LongConsumer sieve =
        print -> {
          if (originals.mayHold(print)) {
            suspects.add(print);
          }
        };
    try (RowCursor cursor = RowCursor.open(target, query(target, place), place.table())) {
      while (cursor.rows().next()) {
        phrases.within(textOf(cursor.rows(), place.type()), sieve);
        if (suspects.size() > MAX_SUSPECTS) {
          confirm(found);
        }
      }
    } catch (SQLException e) {
      throw new BuildException(
          "Cannot scan " + place + " in the target. " + Failures.describe(e, List.of()));
    }
    confirm(found);
    return found;
  }

  private void confirm(Set<Place> found) throws IOException {
    if (!suspects.isEmpty()) {
      BitSet owners = new BitSet();
      originals.forEach(
          (print, owner) -> {
            if (!owners.get(owner) && suspects.contains(print)) {
              owners.set(owner);
            }
          });
      owners.stream().mapToObj(masked::get).forEach(found::add);
      suspects.clear();
    }
  }

  private static String textOf(ResultSet row, ColumnType type) throws SQLException {
    return type.kind() == ColumnType.Kind.BINARY
        ? new String(Objects.requireNonNullElse(row.getBytes(1), new byte[0]), UTF_8)
        : Objects.toString(row.getString(1), "");
  }

  private static Stream<Place> places(Table table) {
    return table.columns().stream()
        .filter(Column::writable)
        .map(column -> new Place(table, column));
  }

  private boolean isKept(Place place) {
    return plan.mask(place) instanceof Mask.Keep;
  }

  private boolean refers(Place place) {
    return plan.followed(place.table()).stream()
        .anyMatch(key -> key.columns().contains(place.column().name()));
  }

  private static boolean isRowNumber(Place place) {
    return place.type().kind() == ColumnType.Kind.INTEGER
        && place.table().keyColumns().equals(List.of(place.column()));
  }

  private static boolean isTelling(ColumnType type) {
    return switch (type.kind()) {
      case TEXT, CHAR, INTEGER, DECIMAL, DATE, UUID, JSON, XML, ARRAY, OTHER -> true;
      default -> false;
    };
  }

  /** A counter, a measure or a date equals some original by chance alone. */
  private boolean canHide(Place place) {
    return switch (place.type().kind()) {
      case TEXT, CHAR, BINARY, UUID, JSON, XML, ARRAY, OTHER -> !refers(place);
      case INTEGER, DECIMAL ->
          place.type().scale() <= 0 && !place.column().isCounted() && !refers(place);
      default -> false;
    };
  }
}
