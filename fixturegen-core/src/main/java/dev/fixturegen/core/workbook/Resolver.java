package dev.fixturegen.core.workbook;

import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.spec.SpecContext;
import dev.fixturegen.core.workbook.Layout.Section;
import dev.fixturegen.db.internal.workbook.Label;
import dev.fixturegen.db.internal.workbook.Spec;
import dev.fixturegen.db.internal.workbook.Spec.Block;
import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Literals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Looks up the names of all sheets, in the schema and among the project's classes. */
final class Resolver implements BlockReader.Vocabulary {
  private final Schema schema;
  private final Catalog<Table> tables;
  private final ActionClasses actions;
  private final Literals literals;
  private final LabelColumns labelColumns;
  private final LabelAllotment allotment;

  Resolver(Schema schema, SpecContext context) {
    this.schema = schema;
    this.tables = Catalog.tablesOf(schema);
    this.actions = new ActionClasses(context.packageName(), context.classes());
    this.literals = new Literals(context.settings()).in(schema::dialect);
    this.labelColumns = new LabelColumns(schema, tables);
    this.allotment = new LabelAllotment(schema);
  }

  Schema schema() {
    return schema;
  }

  @Override
  public boolean isName(Section section, String name) {
    return section == Section.PROCESSING
        ? actions.find(name).isPresent()
        : !tables.find(name).isEmpty();
  }

  @Override
  public boolean isHeading(Section section, String name, String heading) {
    return section == Section.PROCESSING
        ? actions.find(name).flatMap(action -> action.declaredSetter(heading)).isPresent()
        : tables.find(name).stream().anyMatch(table -> !Columns.find(table, heading).isEmpty());
  }

  /** The sheet's test, as far as it can be made. */
  Outcome<Spec> resolve(Layout layout, String workbook, String id) {
    Mistakes mistakes = new Mistakes(layout.grid());
    SheetLabels labels = new SheetLabels(schema, labelColumns, mistakes);
    TableBlocks tableBlocks = new TableBlocks(tables, literals, labels, mistakes);
    // An action's headings are understood by those of the tables around it.
    List<TableBlocks.Headed> given = tableBlocks.head(layout, Section.PRECONDITIONS);
    List<TableBlocks.Headed> expected = tableBlocks.head(layout, Section.EXPECTED);
    List<Block> preconditions = tableBlocks.read(given);
    List<Block> processing =
        new ActionBlocks(actions, tableBlocks, labels, mistakes)
            .read(layout.blocks(Section.PROCESSING));
    List<Block> results = tableBlocks.read(expected);
    labels.requireCreation();

    Map<String, String> header = new LinkedHashMap<>(layout.header());
    String sheet = layout.grid().name();
    String feature =
        take(header, "featurename", "feature").orElse(workbook.replaceAll(".*/|\\.[^.]*$", ""));
    String scenario = take(header, "testscenario", "scenario").orElse(sheet);
    String description = take(header, "description").orElse("");
    Function<List<Label>, Spec> spec =
        all ->
            new Spec(
                id,
                workbook,
                sheet,
                feature,
                scenario,
                description,
                header,
                all,
                preconditions,
                processing,
                results);
    return new Outcome<>(
        spec.apply(labels.allot(spec.apply(List.of()), allotment)), mistakes.all());
  }

  private static Optional<String> take(Map<String, String> header, String... keys) {
    return header.keySet().stream()
        .filter(label -> List.of(keys).contains(Names.key(label)))
        .findFirst()
        .map(header::remove);
  }
}
