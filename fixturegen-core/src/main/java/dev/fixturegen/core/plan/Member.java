package dev.fixturegen.core.plan;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * One method of a generated class.
 *
 * @param names the columns or parameters. Several are the parts of a key or, in any other role,
 *     columns so alike that Slim calls one method for them all.
 */
public record Member(String method, Role role, List<String> names) {

  /** The methods with no parameter that a class inherits from Object. */
  public static final Set<String> OF_EVERY_OBJECT =
      Set.of(
          "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

  /** What the method does. */
  public enum Role {
    /** Takes a value. */
    INPUT,
    /** Takes a column's new value. */
    CHANGE,
    /** Gives a value. */
    OUTPUT,
    /** Gives the primary key. */
    KEY,
    /** Gives a count or a return value. */
    RESULT,
    /** Expects the database to refuse the row. */
    REFUSAL;

    public boolean isSetter() {
      return this == INPUT || this == CHANGE;
    }
  }

  /** Joins the members of one class, unless the method already does something else there. */
  boolean addTo(SortedMap<String, Member> members) {
    // Setters sort first, as they come first in a table.
    String signature = (role.isSetter() ? "in " : "out ") + method;
    Member there = members.putIfAbsent(signature, this);
    if (there == null || (there.role == role && there.names.equals(names))) {
      return true;
    }
    if (there.role != role) {
      return false;
    }
    List<String> all =
        Stream.concat(there.names.stream(), names.stream()).distinct().sorted().toList();
    members.put(signature, new Member(method, role, all));
    return true;
  }
}
