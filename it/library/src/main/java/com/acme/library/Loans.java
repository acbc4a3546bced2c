package com.acme.library;

import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;

interface Loans extends JpaRepository<Loan, Long> {
  Optional<Loan> findByBookId(long book);
}
