package io.pivotry.api.internal.vector;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.pivotry.api.internal.Encoding;
import io.pivotry.api.internal.VectorSupport;
import io.pivotry.api.internal.keys.DoubleKeys;
import io.pivotry.api.internal.keys.FloatKeys;
import io.pivotry.api.internal.keys.IntKeys;
import io.pivotry.api.internal.keys.LongKeys;
import io.pivotry.api.spi.Keys;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.Vector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * What {@link Keys#get} and {@link Keys#set} do, for up to eight keys at a time: few enough for a
 * table with an entry per mask.
 *
 * @param <E> {@code Integer} or {@code Long}; floating point arrives in its {@link Encoding}
 */
public abstract class Lanes<E> {
  private static final VectorShape NARROW =
      VectorShape.forBitSize(Math.min(256, VectorSupport.bits()));
  private static final VectorShape WIDE = VectorShape.forBitSize(VectorSupport.bits());
  private static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, NARROW);
  private static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, NARROW);
  private static final VectorSpecies<Long> LONGS = VectorSpecies.of(long.class, WIDE);
  private static final VectorSpecies<Double> DOUBLES = VectorSpecies.of(double.class, WIDE);

  private Lanes() {}

  /**
   * Returns the lanes of an int, long, float or double array.
   *
   * @param <E> stands for the lane type, which a kernel need not know
   */
  @SuppressWarnings("unchecked")
  public static <E> Lanes<E> of(Keys keys) {
    if (keys instanceof IntKeys) {
      return (Lanes<E>) new Ints();
    } else if (keys instanceof LongKeys) {
      return (Lanes<E>) new Longs();
    }
    return (Lanes<E>) (keys instanceof FloatKeys ? new Floats() : new Doubles());
  }

  public abstract VectorSpecies<E> species();

  public abstract Vector<E> get(Keys keys, int index);

  public abstract void set(Keys keys, int index, Vector<E> vector);

  private static <E> Vector<E> flip(Vector<E> bits) {
    return bits.lanewise(XOR, bits.lanewise(ASHR, bits.elementSize() - 1).lanewise(LSHR, 1));
  }

  private static final class Ints extends Lanes<Integer> {
    @Override
    public VectorSpecies<Integer> species() {
      return INTS;
    }

    @Override
    public Vector<Integer> get(Keys keys, int index) {
      return IntVector.fromArray(INTS, ((IntKeys) keys).data(), index);
    }

    @Override
    public void set(Keys keys, int index, Vector<Integer> vector) {
      ((IntVector) vector).intoArray(((IntKeys) keys).data(), index);
    }
  }

  private static final class Longs extends Lanes<Long> {
    @Override
    public VectorSpecies<Long> species() {
      return LONGS;
    }

    @Override
    public Vector<Long> get(Keys keys, int index) {
      return LongVector.fromArray(LONGS, ((LongKeys) keys).data(), index);
    }

    @Override
    public void set(Keys keys, int index, Vector<Long> vector) {
      ((LongVector) vector).intoArray(((LongKeys) keys).data(), index);
    }
  }

  private static final class Floats extends Lanes<Integer> {
    @Override
    public VectorSpecies<Integer> species() {
      return INTS;
    }

    @Override
    public Vector<Integer> get(Keys keys, int index) {
      FloatVector values = FloatVector.fromArray(FLOATS, ((FloatKeys) keys).data(), index);
      return ((IntVector) flip(values.reinterpretAsInts())).sub(Encoding.FLOAT_NANS);
    }

    @Override
    public void set(Keys keys, int index, Vector<Integer> vector) {
      Vector<Integer> bits = flip(((IntVector) vector).add(Encoding.FLOAT_NANS));
      bits.reinterpretAsFloats().intoArray(((FloatKeys) keys).data(), index);
    }
  }

  private static final class Doubles extends Lanes<Long> {
    @Override
    public VectorSpecies<Long> species() {
      return LONGS;
    }

    @Override
    public Vector<Long> get(Keys keys, int index) {
      DoubleVector values = DoubleVector.fromArray(DOUBLES, ((DoubleKeys) keys).data(), index);
      return ((LongVector) flip(values.reinterpretAsLongs())).sub(Encoding.DOUBLE_NANS);
    }

    @Override
    public void set(Keys keys, int index, Vector<Long> vector) {
      Vector<Long> bits = flip(((LongVector) vector).add(Encoding.DOUBLE_NANS));
      bits.reinterpretAsDoubles().intoArray(((DoubleKeys) keys).data(), index);
    }
  }
}
