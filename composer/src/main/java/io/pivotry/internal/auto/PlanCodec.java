package io.pivotry.internal.auto;

import io.pivotry.internal.plan.Case;
import io.pivotry.internal.plan.Condition;
import io.pivotry.internal.plan.PartSpec;
import io.pivotry.internal.plan.Plan;
import io.pivotry.internal.plan.When;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Writes a plan as bytes, and reads it back with nothing but the JDK's simplest classes. It is no
 * stored format: the same build writes and reads it.
 */
public final class PlanCodec {
  /** Turns the name under which a part was written into that part. */
  public interface PartReader {
    PartSpec part(String name, Map<String, String> options);
  }

  private static final int STAGE = 0;
  private static final int SMALL = 1;
  private static final int CASES = 2;

  private PlanCodec() {}

  /** Returns the bytes of a plan, with each part under the name that {@code names} gives it. */
  public static byte[] encode(Plan plan, Function<PartSpec, String> names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(plan, new DataOutputStream(bytes), names);
    return bytes.toByteArray();
  }

  public static Plan decode(byte[] bytes, PartReader parts) {
    try {
      return readPlan(new DataInputStream(new ByteArrayInputStream(bytes)), parts);
    } catch (IOException e) {
      throw new IllegalStateException("the bytes of a plan are damaged", e);
    }
  }

  private static void write(Plan plan, DataOutputStream out, Function<PartSpec, String> names)
      throws IOException {
    write(plan.before(), out, names);
    if (plan instanceof Plan.Stage stage) {
      out.write(STAGE);
      write(
          Stream.of(stage.classifier(), stage.rearranger(), stage.sampler())
              .filter(Objects::nonNull)
              .toList(),
          out,
          names);
      out.writeInt(stage.pivots());
      out.writeInt(stage.belowSize());
      write(stage.below(), out, names);
    } else if (plan instanceof Plan.Small small) {
      out.write(SMALL);
      write(List.of(small.sorter()), out, names);
    } else {
      List<Case> cases = ((Plan.Cases) plan).cases();
      out.write(CASES);
      out.writeInt(cases.size());
      for (Case each : cases) {
        out.writeUTF(each.name());
        write(each.when(), out, names);
        out.writeBoolean(each.warmUp());
        out.writeBoolean(each.byKeys());
        write(each.plan(), out, names);
      }
    }
  }

  private static Plan readPlan(DataInputStream in, PartReader reader) throws IOException {
    List<PartSpec> before = readParts(in, reader);
    int kind = in.read();
    if (kind == STAGE) {
      List<PartSpec> parts = readParts(in, reader);
      PartSpec sampler = parts.size() > 2 ? parts.get(2) : null;
      return new Plan.Stage(
          before,
          in.readInt(),
          sampler,
          parts.get(0),
          parts.get(1),
          in.readInt(),
          readPlan(in, reader));
    } else if (kind == SMALL) {
      return new Plan.Small(before, readParts(in, reader).get(0));
    }
    List<Case> cases = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      cases.add(
          new Case(
              in.readUTF(),
              readWhen(in, reader),
              in.readBoolean(),
              in.readBoolean(),
              readPlan(in, reader)));
    }
    return new Plan.Cases(List.copyOf(cases));
  }

  private static void write(When when, DataOutputStream out, Function<PartSpec, String> names)
      throws IOException {
    for (Condition condition : Condition.values()) {
      out.writeUTF(String.join(" ", when.values().getOrDefault(condition, List.of())));
    }
    out.writeInt(when.minSize());
    out.writeInt(when.maxSize());
    out.writeLong(when.first());
    write(when.data(), out, names);
  }

  private static When readWhen(DataInputStream in, PartReader reader) throws IOException {
    Map<Condition, List<String>> values = new HashMap<>();
    for (Condition condition : Condition.values()) {
      String allowed = in.readUTF();
      if (!allowed.isEmpty()) {
        values.put(condition, List.of(allowed.split(" ", -1)));
      }
    }
    return new When(
        Map.copyOf(values), in.readInt(), in.readInt(), in.readLong(), readParts(in, reader));
  }

  private static void write(
      List<PartSpec> parts, DataOutputStream out, Function<PartSpec, String> names)
      throws IOException {
    out.writeInt(parts.size());
    for (PartSpec part : parts) {
      out.writeUTF(names.apply(part));
      out.writeInt(part.options().size());
      for (var option : new TreeMap<>(part.options()).entrySet()) {
        out.writeUTF(option.getKey());
        out.writeUTF(option.getValue());
      }
    }
  }

  private static List<PartSpec> readParts(DataInputStream in, PartReader reader)
      throws IOException {
    List<PartSpec> parts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      String name = in.readUTF();
      Map<String, String> options = new HashMap<>();
      for (int count = in.readInt(); count > 0; count--) {
        options.put(in.readUTF(), in.readUTF());
      }
      parts.add(reader.part(name, Map.copyOf(options)));
    }
    return List.copyOf(parts);
  }
}
