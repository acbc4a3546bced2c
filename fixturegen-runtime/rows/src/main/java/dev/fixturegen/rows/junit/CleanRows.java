package dev.fixturegen.rows.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Lets the tests of a JUnit class, or one test, make rows. What each has made is cleaned up however
 * it ends, as after a page.
 *
 * <pre>
 * &#64;CleanRows
 * class SaleTest {
 *   &#64;Test
 *   void refunds() {
 *     var sale = Rows.sale().amount(new BigDecimal("18.50")).insert();
 *   }
 * }
 * </pre>
 */
@Documented
@Inherited
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(CleanRowsExtension.class)
public @interface CleanRows {}
