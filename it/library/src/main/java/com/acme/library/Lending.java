package com.acme.library;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional
public class Lending {
  private static final int DAYS = 14;

  private final Books books;
  private final Loans loans;
  private final Clock clock;

  Lending(Books books, Loans loans, Clock clock) {
    this.books = books;
    this.loans = loans;
    this.clock = clock;
  }

  /** False if the book is out. */
  public boolean lendTo(long book, String reader) {
    if (loans.findByBookId(book).isPresent()) {
      return false;
    }
    Loan loan = new Loan();
    loan.book = books.findById(book).orElseThrow();
    loan.reader = reader;
    loan.dueOn = LocalDate.now(clock).plusDays(DAYS);
    loans.save(loan);
    return true;
  }

  public void renew(long book) {
    Loan loan = loans.findByBookId(book).orElseThrow();
    loan.dueOn = loan.dueOn.plusDays(DAYS);
  }

  public long overdue() {
    return loans.findAll().stream()
        .filter(loan -> loan.dueOn.isBefore(LocalDate.now(clock)))
        .count();
  }

  @Cacheable("catalogue")
  public List<String> catalogue() {
    return books.findAll().stream().map(book -> book.title).sorted().toList();
  }
}
