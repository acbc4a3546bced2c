package com.acme.library;

import java.time.Clock;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.context.annotation.Bean;

/** A lending library, which knows nothing of fixturegen. */
@SpringBootApplication
@EnableCaching
public class Library {
  public static void main(String[] arguments) {
    SpringApplication.run(Library.class, arguments);
  }

  @Bean
  Clock clock() {
    return Clock.systemUTC();
  }
}
