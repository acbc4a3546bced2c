package dev.fixturegen.core.builder;

import static dev.fixturegen.core.emit.SourceFile.literal;
import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.Modifier.Keyword;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.PrimitiveType;
import com.github.javaparser.ast.type.Type;
import dev.fixturegen.core.emit.SourceFile;
import dev.fixturegen.core.emit.SourceText;
import dev.fixturegen.rows.builder.RowBuilder;
import dev.fixturegen.rows.builder.StoredRow;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.sql.Lexer;
import dev.fixturegen.rows.internal.sql.SqlToken;
import dev.fixturegen.rows.internal.value.JavaValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Emits one table's builder and row. */
final class TableClasses {
  private static final String VALUE = "value";

  private final SourceFile file;
  private final Table table;
  private final Map<QualifiedName, String> stems;
  private final String stem;
  private final Map<String, List<Check>> checksByWord = new HashMap<>();

  /** The stems are those of the class names of all chosen tables. */
  TableClasses(SourceFile file, Table table, Map<QualifiedName, String> stems, Dialect dialect) {
    this.file = file;
    this.table = table;
    this.stems = stems;
    this.stem = requireNonNull(stems.get(table.name()));
    for (Check check : table.checks()) {
      Lexer.tokens(check.expression(), dialect).stream()
          .filter(SqlToken::isName)
          .map(SqlToken::lowerCase)
          .distinct()
          .forEach(word -> checksByWord.computeIfAbsent(word, key -> new ArrayList<>()).add(check));
    }
  }

  static ClassOrInterfaceType builderType(String stem) {
    return new ClassOrInterfaceType(null, stem + "Builder");
  }

  void emit() {
    ClassOrInterfaceDeclaration builder =
        nested(builderType(stem), "Values for a row of " + table.name() + ".");
    builder.addExtendedType(file.use(RowBuilder.class.getName()).setTypeArguments(rowType(stem)));
    Expression blankRow = new MethodReferenceExpr(new TypeExpr(rowType(stem)), null, "new");
    builder
        .addConstructor(Keyword.PRIVATE)
        .getBody()
        .addStatement(
            new ExplicitConstructorInvocationStmt(
                false,
                null,
                NodeList.nodeList(
                    literal(table.name().schema()), literal(table.name().name()), blankRow)));
    ClassOrInterfaceDeclaration row =
        nested(rowType(stem), "A row of " + table.name() + " as it is stored.");
    row.addExtendedType(file.use(StoredRow.class.getName())).addConstructor(Keyword.PRIVATE);

    JavaNames names = new JavaNames("insert", "insertAll", "equals");
    for (Column column : table.columns()) {
      String name = names.method(column.name());
      addGetter(row, name, column);
      if (column.writable()) {
        addSetters(builder, name, column);
      }
    }
    // A parent's setter takes a row, so it may share its name with a column's.
    JavaNames roles = new JavaNames("insertAll", "equals");
    table.foreignKeys().stream()
        .filter(key -> stems.containsKey(key.parent()))
        .forEach(
            key ->
                addParent(
                    builder,
                    roles.method(
                        key.columns().size() == 1 ? Columns.role(key) : key.parent().name()),
                    key));
  }

  private void addGetter(ClassOrInterfaceDeclaration row, String name, Column column) {
    Expression value =
        new MethodCallExpr("get", literal(column.name()), new ClassExpr(boxed(column)));
    row.addMethod(name, Keyword.PUBLIC)
        .setType(column.nullable() ? boxed(column) : unboxed(column))
        .setBody(new BlockStmt().addStatement(new ReturnStmt(value)))
        .setJavadocComment(javadoc(column));
  }

  /** An int literal does not become a Long or a Double, so those also have their primitives. */
  private void addSetters(ClassOrInterfaceDeclaration builder, String name, Column column) {
    Class<?> type = JavaValues.typeOf(column.type());
    boolean widens = type == Long.class || type == Double.class || type == Float.class;
    for (Type parameter :
        widens ? List.of(unboxed(column), boxed(column)) : List.of(boxed(column))) {
      Expression call = new MethodCallExpr("set", literal(column.name()), new NameExpr(VALUE));
      addSetter(builder, name, parameter, List.of(call)).setJavadocComment(javadoc(column));
    }
  }

  private void addParent(ClassOrInterfaceDeclaration builder, String name, ForeignKey key) {
    List<Expression> calls = new ArrayList<>();
    for (int i = 0; i < key.columns().size(); i++) {
      calls.add(
          new MethodCallExpr(
              "refer",
              literal(key.columns().get(i)),
              new NameExpr(VALUE),
              literal(key.parentColumns().get(i))));
    }
    addSetter(builder, name, rowType(requireNonNull(stems.get(key.parent()))), calls)
        .setJavadocComment(
            SourceText.inComment(
                "The row of %s that %s refers to."
                    .formatted(key.parent(), String.join(", ", key.columns()))));
  }

  private MethodDeclaration addSetter(
      ClassOrInterfaceDeclaration builder, String name, Type parameter, List<Expression> calls) {
    BlockStmt body = new BlockStmt();
    calls.forEach(body::addStatement);
    return builder
        .addMethod(name, Keyword.PUBLIC)
        .setType(builderType(stem))
        .addParameter(parameter, VALUE)
        .setBody(body.addStatement(new ReturnStmt(new ThisExpr())));
  }

  private String javadoc(Column column) {
    StringBuilder text = new StringBuilder(column.name() + " " + column.type().describe());
    if (!column.type().labels().isEmpty()) {
      text.append(" (").append(String.join(", ", column.type().labels())).append(')');
    }
    text.append(column.nullable() ? "" : " NOT NULL");
    if (column.expression() != null) {
      text.append(column.writable() ? " DEFAULT " : " AS ").append(column.expression());
    }
    for (Check check :
        checksByWord.getOrDefault(column.name().toLowerCase(Locale.ROOT), List.of())) {
      text.append(" CHECK (").append(check.expression()).append(')');
    }
    return SourceText.inComment(text.toString().replaceAll("\\s+", " "));
  }

  private ClassOrInterfaceDeclaration nested(ClassOrInterfaceType name, String javadoc) {
    ClassOrInterfaceDeclaration type =
        new ClassOrInterfaceDeclaration()
            .setName(name.getNameAsString())
            .setModifiers(Keyword.PUBLIC, Keyword.STATIC, Keyword.FINAL);
    file.type().addMember(type.setJavadocComment(SourceText.inComment(javadoc)));
    return type;
  }

  private Type boxed(Column column) {
    Class<?> type = JavaValues.typeOf(column.type());
    return type.isArray() ? new ArrayType(PrimitiveType.byteType()) : file.use(type.getName());
  }

  private Type unboxed(Column column) {
    Type type = boxed(column);
    return type instanceof ClassOrInterfaceType named && named.isBoxedType()
        ? named.toUnboxedType()
        : type;
  }

  private static ClassOrInterfaceType rowType(String stem) {
    return new ClassOrInterfaceType(null, stem + "Row");
  }
}
