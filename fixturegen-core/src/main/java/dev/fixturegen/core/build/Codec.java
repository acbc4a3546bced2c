package dev.fixturegen.core.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.schema.Dialect;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stores a tree of records, collections and plain values as bytes. Only the code that wrote them
 * may read them, so they hold no names or types. That makes it many times quicker to start than
 * serialization or JSON, which matters to a build that has little to do.
 */
final class Codec {

  private static final Map<Type, Kind> KINDS =
      Map.ofEntries(
          Map.entry(String.class, Kind.TEXT),
          Map.entry(Path.class, Kind.PATH),
          Map.entry(Dialect.class, Kind.DIALECT),
          Map.entry(ByteBuffer.class, Kind.BYTES),
          Map.entry(int.class, Kind.INT),
          Map.entry(long.class, Kind.LONG),
          Map.entry(Long.class, Kind.LONG),
          Map.entry(boolean.class, Kind.BOOLEAN),
          Map.entry(Boolean.class, Kind.BOOLEAN),
          Map.entry(List.class, Kind.LIST),
          Map.entry(Set.class, Kind.SET),
          Map.entry(Map.class, Kind.MAP));

  private final Map<Type, Shape> shapes = new HashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> texts = new ArrayList<>();
  private ByteBuffer bytes;

  private enum Kind {
    TEXT,
    PATH,
    DIALECT,
    BYTES,
    INT,
    LONG,
    BOOLEAN,
    ENUM,
    LIST,
    SET,
    MAP,
    RECORD
  }

  /** What reflection says of a type, which it would say slowly if asked for each value. */
  private static final class Shape {
    final List<Shape> parts = new ArrayList<>();
    final List<Field> fields = new ArrayList<>();
    Kind kind = Kind.RECORD;
    List<?> constants = List.of();
    @Nullable Constructor<?> constructor;
  }

  private Codec(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  static ByteBuffer encode(Record value) {
    Codec codec = new Codec(ByteBuffer.allocate(0));
    try {
      codec.write(codec.shapeOf(value.getClass()), value);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot encode a " + value.getClass(), e);
    }
    return codec.bytes.flip();
  }

  static <T extends Record> T decode(Class<T> type, ByteBuffer bytes) {
    Codec codec = new Codec(bytes.duplicate());
    try {
      return requireNonNull(type.cast(codec.read(codec.shapeOf(type))));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot decode a " + type, e);
    }
  }

  private Shape shapeOf(Type type) throws ReflectiveOperationException {
    Shape shape = new Shape();
    Shape known = shapes.putIfAbsent(type, shape);
    if (known != null) {
      return known;
    } else if (type instanceof ParameterizedType generic) {
      shape.kind = requireNonNull(KINDS.get(generic.getRawType()));
      for (Type argument : generic.getActualTypeArguments()) {
        shape.parts.add(shapeOf(argument));
      }
    } else if (type instanceof Class<?> plain && plain.isRecord()) {
      List<Class<?>> types = new ArrayList<>();
      for (RecordComponent component : plain.getRecordComponents()) {
        types.add(component.getType());
        // The JVM would generate a class for each accessor.
        Field field = plain.getDeclaredField(component.getName());
        field.setAccessible(true);
        shape.fields.add(field);
        shape.parts.add(shapeOf(component.getGenericType()));
      }
      shape.constructor = plain.getDeclaredConstructor(types.toArray(new Class<?>[0]));
    } else if (type instanceof Class<?> plain && plain.isEnum()) {
      shape.kind = Kind.ENUM;
      shape.constants = List.of(plain.getEnumConstants());
    } else {
      shape.kind = requireNonNull(KINDS.get(type), type.getTypeName());
    }
    return shape;
  }

  private void write(Shape shape, @Nullable Object value) throws ReflectiveOperationException {
    room(1 + Long.BYTES).put((byte) (value == null ? 0 : 1));
    if (value == null) {
      return;
    }
    switch (shape.kind) {
      case TEXT, PATH -> writeText(value.toString());
      case DIALECT -> writeText(((Dialect) value).name());
      case BYTES -> {
        ByteBuffer inner = ((ByteBuffer) value).duplicate();
        room(Integer.BYTES + inner.remaining()).putInt(inner.remaining()).put(inner);
      }
      case INT -> bytes.putInt((Integer) value);
      case LONG -> bytes.putLong((Long) value);
      case BOOLEAN -> bytes.put((byte) ((Boolean) value ? 1 : 0));
      case ENUM -> bytes.put((byte) shape.constants.indexOf(value));
      case LIST, SET -> {
        bytes.putInt(((Collection<?>) value).size());
        for (Object element : (Collection<?>) value) {
          write(shape.parts.get(0), element);
        }
      }
      case MAP -> {
        bytes.putInt(((Map<?, ?>) value).size());
        for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
          write(shape.parts.get(0), entry.getKey());
          write(shape.parts.get(1), entry.getValue());
        }
      }
      case RECORD -> {
        for (int i = 0; i < shape.parts.size(); i++) {
          write(shape.parts.get(i), shape.fields.get(i).get(value));
        }
      }
    }
  }

  /** A text is spelled out once, and from then on known by its number. */
  private void writeText(String text) {
    Integer number = numbers.get(text);
    bytes.putInt(number == null ? numbers.size() : number);
    if (number == null) {
      numbers.put(text, numbers.size());
      byte[] spelling = text.getBytes(UTF_8);
      room(Integer.BYTES + spelling.length).putInt(spelling.length).put(spelling);
    }
  }

  private ByteBuffer room(int size) {
    if (bytes.remaining() < size) {
      bytes = ByteBuffer.allocate(2 * (bytes.position() + size)).put(bytes.flip());
    }
    return bytes;
  }

  private @Nullable Object read(Shape shape) throws ReflectiveOperationException {
    if (bytes.get() == 0) {
      return null;
    }
    return switch (shape.kind) {
      case TEXT -> readText();
      case PATH -> Path.of(readText());
      case DIALECT -> Dialect.named(readText());
      case BYTES -> ByteBuffer.wrap(readBytes());
      case INT -> bytes.getInt();
      case LONG -> bytes.getLong();
      case BOOLEAN -> bytes.get() != 0;
      case ENUM -> shape.constants.get(bytes.get());
      case LIST -> readInto(new ArrayList<>(), shape);
      case SET -> readInto(new HashSet<>(), shape);
      case MAP -> readMap(shape);
      case RECORD -> readRecord(shape);
    };
  }

  private String readText() {
    int number = bytes.getInt();
    if (number == texts.size()) {
      texts.add(new String(readBytes(), UTF_8));
    }
    return texts.get(number);
  }

  private byte[] readBytes() {
    byte[] read = new byte[bytes.getInt()];
    bytes.get(read);
    return read;
  }

  private Object readInto(Collection<@Nullable Object> all, Shape shape)
      throws ReflectiveOperationException {
    for (int left = bytes.getInt(); left > 0; left--) {
      all.add(read(shape.parts.get(0)));
    }
    return all;
  }

  private Object readMap(Shape shape) throws ReflectiveOperationException {
    Map<@Nullable Object, @Nullable Object> all = new HashMap<>();
    for (int left = bytes.getInt(); left > 0; left--) {
      all.put(read(shape.parts.get(0)), read(shape.parts.get(1)));
    }
    return all;
  }

  private Object readRecord(Shape shape) throws ReflectiveOperationException {
    @Nullable Object[] values = new Object[shape.parts.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = read(shape.parts.get(i));
    }
    return requireNonNull(shape.constructor).newInstance(values);
  }
}
