package dev.fixturegen.core.sample.copy;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a server tells of its part in replication. Each stream of changes has a name that both its
 * ends know, and a position where the name alone could be another server's by chance.
 *
 * @param sent the streams that begin here, each with how far it has got
 * @param received those that lead here, each with how far it was followed
 * @param isOfDatabase whether the streams are the connection's database's, and not the whole
 *     server's
 */
public record Replication(
    Map<String, Long> sent, Map<String, Long> received, boolean isOfDatabase) {
  public static final Replication NONE = new Replication(Map.of(), Map.of(), false);

  /** By streams whose names are unique. */
  public static Replication of(
      Collection<String> sent, Collection<String> received, boolean isOfDatabase) {
    return new Replication(at(sent, Long.MAX_VALUE), at(received, 0), isOfDatabase);
  }

  public Replication and(Replication other) {
    Map<String, Long> allSent = new HashMap<>(other.sent);
    Map<String, Long> allReceived = new HashMap<>(other.received);
    allSent.putAll(sent);
    allReceived.putAll(received);
    return new Replication(allSent, allReceived, isOfDatabase);
  }

  /** Whether this is the other's replica. The other must have been asked later. */
  boolean follows(Replication other) {
    return received.entrySet().stream()
        .anyMatch(stream -> other.sent.getOrDefault(stream.getKey(), -1L) >= stream.getValue());
  }

  private static Map<String, Long> at(Collection<String> streams, long position) {
    return streams.stream().distinct().collect(Collectors.toMap(name -> name, name -> position));
  }
}
