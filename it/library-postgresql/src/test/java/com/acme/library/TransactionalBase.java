package com.acme.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.annotation.Transactional;

@Transactional
abstract class TransactionalBase extends AcceptanceBase {
  @Autowired private Books books;

  @AfterEach
  void noOtherConnectionSeesThePagesRows() {
    assertThat(CompletableFuture.supplyAsync(books::count).join()).isOne();
  }
}
