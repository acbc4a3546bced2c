package dev.fixturegen.core.builder;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import com.github.javaparser.StaticJavaParser;
import com.github.javaparser.ast.Modifier.Keyword;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.fixturegen.core.emit.SourceFile;
import dev.fixturegen.core.emit.SourceText;
import dev.fixturegen.rows.builder.RowBuilder;
import dev.fixturegen.rows.builder.StoredRow;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Emits {@code Rows}: for each table a method that starts a builder, the builder, and its row. */
public final class RowsEmitter {
  private static final String INSERT_ALL =
      """
      public static <R extends StoredRow> List<R> insertAll(List<? extends RowBuilder<R>> rows) {
        return RowBuilder.insertAll(rows);
      }""";

  private RowsEmitter() {}

  /** The class, for the tables that the patterns choose. */
  public static SourceFile emit(String packageName, List<String> patterns, Schema schema) {
    SourceFile file =
        new SourceFile(packageName, "Rows", List.of("Inserts, finds and counts rows."));
    List<Table> tables = TablePatterns.choose(patterns, schema);
    Map<String, Long> namesakes =
        tables.stream().collect(groupingBy(table -> Names.key(table.name().name()), counting()));
    JavaNames methods = new JavaNames();
    // With their endings these would be the base classes' names.
    JavaNames types = new JavaNames("stored", "row");
    Map<QualifiedName, String> stems = new HashMap<>();
    for (Table table : tables) {
      boolean isAlone = namesakes.getOrDefault(Names.key(table.name().name()), 0L) == 1;
      String name = isAlone ? table.name().name() : table.name().toString();
      stems.put(table.name(), types.typeStem(name));
      ClassOrInterfaceType builder =
          TableClasses.builderType(requireNonNull(stems.get(table.name())));
      file.type()
          .addMethod(methods.method(name), Keyword.PUBLIC, Keyword.STATIC)
          .setType(builder)
          .setBody(
              new BlockStmt()
                  .addStatement(
                      new ReturnStmt(
                          new ObjectCreationExpr(null, builder.clone(), new NodeList<>()))))
          .setJavadocComment(SourceText.inComment("Starts a row of " + table.name() + "."));
    }
    Stream.of(List.class, RowBuilder.class, StoredRow.class).map(Class::getName).forEach(file::use);
    file.type()
        .addMember(
            StaticJavaParser.parseMethodDeclaration(INSERT_ALL)
                .setJavadocComment("Inserts many rows of one table at once."));
    tables.forEach(table -> new TableClasses(file, table, stems, schema.dialect()).emit());
    return file;
  }
}
