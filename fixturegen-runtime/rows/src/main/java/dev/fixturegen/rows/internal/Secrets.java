package dev.fixturegen.rows.internal;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps passwords out of logs, reports and build output. */
public final class Secrets {
  private static final Pattern SEMICOLON_PARAMETER =
      Pattern.compile(
          "(?i);\\s*[\\w.]*(?:password|pwd|secret|token)\\w*\\s*=\\s*(?:\\{(?:[^}]|}})*+}|[^;]*)");
  private static final Pattern QUERY_PARAMETER =
      Pattern.compile("(?i)(?<=[?&])[\\w.]*(?:password|pwd|secret|token)\\w*=[^&]*&?");
  private static final Pattern USER_INFO = Pattern.compile("(//[^/:@;?]+):[^/;?]*@");

  private Secrets() {}

  /** The JDBC URL without any password that it holds. It remains a valid URL. */
  public static String removeFrom(String url) {
    String clean = SEMICOLON_PARAMETER.matcher(url).replaceAll("");
    clean = QUERY_PARAMETER.matcher(clean).replaceAll("").replaceFirst("[?&]$", "");
    return USER_INFO.matcher(clean).replaceFirst("$1@");
  }

  /** A driver's message without the password, which some drivers quote as part of the URL. */
  public static String hide(@Nullable String message, String url, @Nullable String password) {
    String clean = String.valueOf(message).replace(url, removeFrom(url));
    return password == null || password.isEmpty() ? clean : clean.replace(password, "***");
  }
}
