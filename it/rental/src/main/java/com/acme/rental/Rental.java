package com.acme.rental;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The real service behind rental.feature. */
@SpringBootApplication
public class Rental {
  public static void main(String[] arguments) {
    SpringApplication.run(Rental.class, arguments);
  }
}
