package dev.fixturegen.core.wikiserver;

import static fitnesse.html.HtmlUtil.escapeHTML;
import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.schema.SchemaRequest;
import dev.fixturegen.core.schema.SchemaSource;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import fitnesse.FitNesseContext;
import fitnesse.Responder;
import fitnesse.html.template.HtmlPage;
import fitnesse.http.Request;
import fitnesse.http.Response;
import fitnesse.http.SimpleResponse;
import java.io.IOException;
import java.util.Comparator;
import java.util.stream.Stream;

/** The read-only page that lists the schema's tables, each with wiki tables to copy. */
record SchemaPage(SchemaRequest request) implements Responder {
  @Override
  public Response makeResponse(FitNesseContext context, Request http) throws IOException {
    HtmlPage page = context.pageFactory.newPage();
    page.addTitles("Schema");
    page.put("content", content());
    page.setMainTemplate("fixturegenSchema");
    SimpleResponse response = new SimpleResponse();
    response.setContent(page.html(http));
    return response;
  }

  private String content() {
    try {
      return SchemaSource.locate(request)
          .map(SchemaPage::listing)
          .orElse("<p>There is no schema. Set schemaScripts or jdbcUrl.</p>");
    } catch (BuildException e) {
      return error(String.valueOf(e.getMessage()));
    }
  }

  private static String listing(SchemaSource source) {
    Outcome<Schema> read = source.read();
    StringBuilder html = new StringBuilder();
    read.diagnostics().stream()
        .filter(Diagnostic::isError)
        .forEach(e -> html.append(error(e.toString())));
    html.append("<p>From ")
        .append(escapeHTML(source.describe()))
        .append(
            ". Click a box to select it, and paste it into a test page. A column with * is mandatory: left blank, it is filled for you.</p>");
    Snippets snippets = new Snippets(read.value());
    read.value().tables().stream()
        .filter(table -> !table.columns().isEmpty())
        .sorted(Comparator.comparing(Table::name))
        .forEach(table -> html.append(section(table, snippets)));
    return html.toString();
  }

  private static String section(Table table, Snippets snippets) {
    String columns =
        table.columns().stream()
            .map(
                c ->
                    escapeHTML(c.name() + " " + c.type().describe())
                        + (c.mandatory() && !table.isView() ? "*" : ""))
            .collect(joining(", "));
    String boxes =
        Stream.concat(snippets.insert(table).stream(), Stream.of(snippets.query(table)))
            .map(markup -> "<pre style=\"user-select: all\">" + escapeHTML(markup) + "</pre>")
            .collect(joining());
    return "<section><h4>%s</h4><p><small>%s</small></p>%s</section>\n"
        .formatted(escapeHTML(table.name().toString()), columns, boxes);
  }

  private static String error(String message) {
    return "<div class=\"alert alert-danger\">" + escapeHTML(message) + "</div>";
  }
}
