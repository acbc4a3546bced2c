package dev.fixturegen.core.emit;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.comments.TraditionalJavadocComment;
import com.github.javaparser.printer.DefaultPrettyPrinterVisitor;
import com.github.javaparser.printer.configuration.ConfigurationOption;
import com.github.javaparser.printer.configuration.DefaultConfigurationOption;
import com.github.javaparser.printer.configuration.DefaultPrinterConfiguration;
import com.github.javaparser.printer.configuration.DefaultPrinterConfiguration.ConfigOption;
import com.github.javaparser.printer.configuration.PrinterConfiguration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** JavaParser's printer, without the searches that it repeats at every node. */
final class Printer extends DefaultPrettyPrinterVisitor {
  private static final PrinterConfiguration STYLE =
      new DefaultPrinterConfiguration()
          .addOption(new DefaultConfigurationOption(ConfigOption.END_OF_LINE_CHARACTER, "\n"))
          .addOption(new DefaultConfigurationOption(ConfigOption.ORDER_IMPORTS, true));
  private static final Map<ConfigOption, ConfigurationOption> OPTIONS =
      new EnumMap<>(ConfigOption.class);

  static {
    for (ConfigOption option : ConfigOption.values()) {
      STYLE.get(new DefaultConfigurationOption(option)).ifPresent(set -> OPTIONS.put(option, set));
    }
  }

  private Printer() {
    super(STYLE);
  }

  static String print(CompilationUnit unit) {
    Printer printer = new Printer();
    unit.accept(printer, null);
    return printer.toString();
  }

  @Override
  protected Optional<ConfigurationOption> getOption(ConfigOption option) {
    return Optional.ofNullable(OPTIONS.get(option));
  }

  @Override
  protected void printModifiers(NodeList<Modifier> modifiers) {
    for (Modifier modifier : modifiers) {
      printer.print(modifier.getKeyword().asString()).print(" ");
    }
  }

  /** Ours are plain lines, with no stars or margins to be tidied. */
  @Override
  public void visit(TraditionalJavadocComment comment, Void none) {
    printer.println("/**");
    for (String line : comment.getContent().split("\n", -1)) {
      printer.println((" * " + line).stripTrailing());
    }
    printer.println(" */");
  }

  @Override
  protected void printOrphanCommentsBeforeThisChildNode(Node node) {
    // Each of our comments belongs to a node.
  }

  @Override
  protected void printOrphanCommentsEnding(Node node) {
    // As above.
  }
}
