package dev.fixturegen.web;

import dev.fixturegen.web.internal.run.UseCaseExtension;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Isolated;

/**
 * Lets the tests of a JUnit class use a {@link Browser}. Each test becomes a use case in the
 * report, and its rows are cleaned up however it ends.
 *
 * <pre>
 * &#64;UseCases
 * class OrderTest {
 *   &#64;Test
 *   void customerOrders() {
 *     new Browser(url).login("Ann").open("/cart").press("Order").verifyText("Thank you");
 *   }
 * }
 * </pre>
 */
@Documented
@Inherited
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(UseCaseExtension.class)
@Isolated("The clock and the mail server belong to the JVM")
public @interface UseCases {}
