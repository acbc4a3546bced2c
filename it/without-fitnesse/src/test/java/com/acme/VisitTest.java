package com.acme;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fixturegen.web.Browser;
import dev.fixturegen.web.UseCases;
import org.junit.jupiter.api.Test;

@UseCases
class VisitTest {
  @Test
  void theBackgroundOfARestTestIsGoneAfterIt() {

    new Browser().open("/plants").verifyText("[]").omit("Aster");
  }

  @Test
  void fitNesseIsAbsent() {
    assertThrows(ClassNotFoundException.class, () -> Class.forName("fitnesse.FitNesse"));
  }
}
