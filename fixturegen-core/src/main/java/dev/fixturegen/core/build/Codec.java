package dev.fixturegen.core.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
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

/**
 * Stores a tree of records, collections and plain values as bytes. Only the code that wrote them
 * may read them, so they hold no names or types. That makes it many times quicker to start than
 * serialization or JSON, which matters to a build that has nothing to do.
 */
record Codec(Writer writer, Reader reader) {
  interface Writer {
    void write(Object value, DataOutputStream out) throws IOException, ReflectiveOperationException;
  }

  interface Reader {
    Object read(ByteBuffer in) throws ReflectiveOperationException;
  }

  private static final Codec LONG =
      new Codec((value, out) -> out.writeLong((Long) value), ByteBuffer::getLong);
  private static final Codec BOOLEAN =
      new Codec((value, out) -> out.writeBoolean((Boolean) value), in -> in.get() != 0);
  private static final Map<Type, Codec> PLAIN =
      Map.of(
          String.class,
          new Codec(Codec::writeText, Codec::readText),
          Path.class,
          new Codec(Codec::writeText, in -> Path.of(readText(in))),
          int.class,
          new Codec((value, out) -> out.writeInt((Integer) value), ByteBuffer::getInt),
          Long.class,
          LONG,
          boolean.class,
          BOOLEAN,
          Boolean.class,
          BOOLEAN);

  static Codec of(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return generic.getRawType().equals(Map.class)
          ? map(of(arguments[0]), of(arguments[1]))
          : collection(of(arguments[0]), generic.getRawType().equals(Set.class));
    } else if (type instanceof Class<?> plain && plain.isRecord()) {
      return record(plain);
    } else if (type instanceof Class<?> plain && plain.isEnum()) {
      List<?> constants = List.of(plain.getEnumConstants());
      return new Codec(
          (value, out) -> out.writeByte(constants.indexOf(value)), in -> constants.get(in.get()));
    }
    return requireNonNull(PLAIN.get(type), type.getTypeName());
  }

  private static Codec record(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    Codec[] codecs = new Codec[components.length];
    for (int i = 0; i < components.length; i++) {
      types[i] = components[i].getType();
      codecs[i] = of(components[i].getGenericType());
    }
    Constructor<?> constructor;
    try {
      constructor = type.getDeclaredConstructor(types);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("Every record has its canonical constructor", e);
    }
    return new Codec(
        (value, out) -> {
          for (int i = 0; i < codecs.length; i++) {
            codecs[i].writer.write(components[i].getAccessor().invoke(value), out);
          }
        },
        in -> {
          Object[] values = new Object[codecs.length];
          for (int i = 0; i < codecs.length; i++) {
            values[i] = codecs[i].reader.read(in);
          }
          return constructor.newInstance(values);
        });
  }

  private static Codec collection(Codec element, boolean isSet) {
    return new Codec(
        (value, out) -> {
          out.writeInt(((Collection<?>) value).size());
          for (Object each : (Collection<?>) value) {
            element.writer.write(each, out);
          }
        },
        in -> {
          Collection<Object> all = isSet ? new HashSet<>() : new ArrayList<>();
          for (int left = in.getInt(); left > 0; left--) {
            all.add(element.reader.read(in));
          }
          return all;
        });
  }

  private static Codec map(Codec keys, Codec values) {
    return new Codec(
        (value, out) -> {
          out.writeInt(((Map<?, ?>) value).size());
          for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
            keys.writer.write(entry.getKey(), out);
            values.writer.write(entry.getValue(), out);
          }
        },
        in -> {
          Map<Object, Object> all = new HashMap<>();
          for (int left = in.getInt(); left > 0; left--) {
            all.put(keys.reader.read(in), values.reader.read(in));
          }
          return all;
        });
  }

  private static void writeText(Object text, DataOutputStream out) throws IOException {
    byte[] bytes = text.toString().getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, UTF_8);
  }
}
