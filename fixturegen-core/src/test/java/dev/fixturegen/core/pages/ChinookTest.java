package dev.fixturegen.core.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.testing.Project;
import dev.fixturegen.rows.testing.Shared;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChinookTest {
  @Test
  void anInvoiceLineNeedsOnlyItsQuantity(@TempDir Path folder) throws Exception {
    Project project =
        new Project(folder)
            .schemaScripts(Shared.path("schemas/chinook-mssql"))
            .page(
                "Line",
                """
                |Insert invoice line|
                |quantity|id?   |invoice id?|
                |3       |$line=|$invoice=  |

                |Query: Get invoice lines by quantity|3|
                |invoice line id|invoice id|
                |$line          |$invoice  |

                |Query: Get invoices|
                |invoice id|customer id|
                |$invoice  |$customer= |

                |Query: Get customers by invoice line id|$line|
                |customer id|company|email |
                |$customer  |null   |=~/.+/|
                """)
            .page("Nothing", "|Count customers|\n|count?|\n|1|\n");

    assertThat(project.run())
        .containsOnlyKeys("Nothing")
        .extractingByKey("Nothing")
        .asString()
        .contains("[0] expected [1]");
  }
}
