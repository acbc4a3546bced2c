package com.acme.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

/** The application's own tests, which must not notice fixturegen. */
@SpringBootTest
class LibraryTest {
  @Test
  void listsItsFirstBook(@Autowired WebApplicationContext context) throws Exception {
    MockMvcBuilders.webAppContextSetup(context)
        .build()
        .perform(get("/catalogue"))
        .andExpect(content().json("{titles: ['The Tide Tables']}"));
  }

  @Test
  void keepsItsLoggingAndItsJson() throws Exception {
    assertThat(LoggerFactory.getLogger("audit")).isInstanceOf(ch.qos.logback.classic.Logger.class);
    assertThat(new org.json.JSONObject("{a: 1}").getString("a")).isEqualTo("1");
  }
}
