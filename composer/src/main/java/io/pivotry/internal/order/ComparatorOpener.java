package io.pivotry.internal.order;

import io.pivotry.internal.FirstUse;
import java.io.IOException;
import java.lang.invoke.SerializedLambda;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Takes the comparators of {@link Comparator}, {@link Map.Entry} and {@link String} apart. Any
 * other comparator is opaque, also as a link of such a chain.
 *
 * <p>Each of the JDK's combinators returns instances of one class, which a specimen shows, and
 * those are serializable, which lets a {@link CaptureReader} see their arguments. No specification
 * promises the former. So the first use checks it, and if that fails, all comparators are opaque.
 */
public final class ComparatorOpener {
  /**
   * Further links stay opaque. That bounds the stack, and the work on a chain that shares links.
   */
  private static final int MAX_LINKS = 48;

  /** Null until the first use. Threads that race for it come to the same result. */
  private static volatile @Nullable Check check;

  /** The outcome of the self-check: an opener, or null if it has failed. */
  private record Check(@Nullable ComparatorOpener opener) {}

  private final Marker a = new Marker();
  private final Marker b = new Marker();
  private final Class<?> reversed = a.reversed().getClass();
  private final Class<?> nulls = Comparator.nullsFirst(a).getClass();
  private final Combinator then = new Combinator(a.thenComparing((Comparator<Object>) b), a, b);
  private final Combinator byInt = new Combinator(Comparator.comparingInt(a), a);
  private final Combinator byLong = new Combinator(Comparator.comparingLong(a), a);
  private final Combinator byDouble = new Combinator(Comparator.comparingDouble(a), a);
  private final Combinator byKey = new Combinator(Comparator.comparing(a), a);
  private final Combinator byKeyWith = new Combinator(Comparator.comparing(a, b), a, b);
  private final Combinator entryKey = new Combinator(Map.Entry.<String, String>comparingByKey());
  private final Combinator entryValue =
      new Combinator(Map.Entry.<String, String>comparingByValue());
  private final Combinator entryKeyWith = new Combinator(Map.Entry.comparingByKey(a), a);
  private final Combinator entryValueWith = new Combinator(Map.Entry.comparingByValue(a), a);

  private ComparatorOpener() throws IOException {}

  /** Returns what a comparator does; null stands for natural order. */
  public static Order open(@Nullable Comparator<?> comparator) {
    if (comparator == null) {
      return new Order.Natural();
    } else if (comparator instanceof BytesLexicon bytes) {
      return new Order.Lexical(bytes);
    }
    ComparatorOpener opener = mayOpen(comparator) ? checked() : null;
    return opener == null ? new Order.Opaque(comparator) : opener.new Opening().open(comparator);
  }

  /**
   * Returns false, at next to no cost, for most comparators that are opaque: those not from the
   * JDK.
   */
  private static boolean mayOpen(Comparator<?> comparator) {
    return comparator.getClass().getModule() == Comparator.class.getModule()
        || comparator instanceof BytesLexicon;
  }

  /** Returns true, without opening it, for a comparator that is a chain or that extracts a key. */
  public static boolean extractsKeys(@Nullable Comparator<?> c) {
    ComparatorOpener known = c != null && mayOpen(c) ? checked() : null;
    return c != null
        && known != null
        && (known.then.made(c)
            || known.byKey.made(c)
            || known.byInt.made(c)
            || known.byLong.made(c)
            || known.byDouble.made(c));
  }

  /** Returns whether this JVM lets its comparators be opened. */
  public static boolean works() {
    return checked() != null;
  }

  private static @Nullable ComparatorOpener checked() {
    Check known = check;
    if (known == null) {
      known =
          new FirstUse<Check>(FirstUse.ENGINE_BYTES) {
            @Override
            protected Check compute() {
              return new Check(learn());
            }
          }.get();
      check = known;
    }
    return known.opener();
  }

  private static @Nullable ComparatorOpener learn() {
    try {
      ComparatorOpener opener = new ComparatorOpener();
      return opener.opensEveryCombinator() ? opener : null;
    } catch (VirtualMachineError shortage) {
      throw shortage; // It may pass, so the next call checks again.
    } catch (IOException | RuntimeException | Error e) {
      // A security manager may forbid the stream, and a native image may not serialize the lambdas.
      return null;
    }
  }

  /** Opens fresh comparators, which also shows that no two combinators share a class. */
  private boolean opensEveryCombinator() {
    Marker key = new Marker();
    Comparator<Object> numbers =
        Comparator.comparingInt(key).thenComparingLong(key).thenComparingDouble(key).reversed();
    Comparator<Object> objects =
        Comparator.comparing(key, Comparator.nullsLast(key))
            .thenComparing((Function<Object, String>) key);
    Comparator<Map.Entry<String, String>> entries =
        Map.Entry.<String, String>comparingByKey()
            .thenComparing(Map.Entry.comparingByValue())
            .thenComparing(Map.Entry.comparingByKey(Comparator.nullsFirst(null)))
            .thenComparing(Map.Entry.comparingByValue(Comparator.reverseOrder()));
    return opensAs(numbers, "reversed (int key, then long key, then double key)")
        && opensAs(
            objects,
            "key by (nulls last (" + new Order.Opaque(key) + ")), then key by (natural order)")
        && opensAs(
            entries,
            "key by (natural order), then key by (natural order), then key by (nulls first),"
                + " then key by (reversed (natural order))");
  }

  private boolean opensAs(Comparator<?> comparator, String expected) {
    return new Opening().open(comparator).toString().equals(expected);
  }

  /** The work on one chain. */
  @SuppressWarnings("ReferenceEquality") // The JDK's constant comparators are known by identity.
  private final class Opening {
    private @Nullable CaptureReader reader;
    private int links;

    Order open(Object link) {
      Comparator<?> comparator = (Comparator<?>) link;
      try {
        return ++links > MAX_LINKS ? new Order.Opaque(comparator) : takeApart(comparator);
      } catch (IOException | RuntimeException e) {
        // The comparator inside nullsFirst may refuse thenComparing, and it can still compare.
        reader = null;
        return new Order.Opaque(comparator);
      }
    }

    private Order takeApart(Comparator<?> c) throws IOException {
      if (c == Comparator.naturalOrder()) {
        return new Order.Natural();
      } else if (c == Comparator.reverseOrder() || c.getClass() == reversed) {
        return new Order.Reversed(open(c.reversed()));
      } else if (c == String.CASE_INSENSITIVE_ORDER) {
        return new Order.Lexical(new StringLexicon(true));
      } else if (c.getClass() == nulls) {
        return openNulls(c);
      } else if (then.made(c)) {
        SerializedLambda form = reader().read(c);
        return new Order.Then(open(then.argument(form, 0)), open(then.argument(form, 1)));
      } else if (byInt.made(c)) {
        return new Order.ByNumber(int.class, argument(byInt, c));
      } else if (byLong.made(c)) {
        return new Order.ByNumber(long.class, argument(byLong, c));
      } else if (byDouble.made(c)) {
        return new Order.ByNumber(double.class, argument(byDouble, c));
      } else if (byKey.made(c)) {
        return byKey(argument(byKey, c), new Order.Natural());
      } else if (byKeyWith.made(c)) {
        SerializedLambda form = reader().read(c);
        return byKey(byKeyWith.argument(form, 0), open(byKeyWith.argument(form, 1)));
      }
      return openEntries(c);
    }

    private Order openEntries(Comparator<?> c) throws IOException {
      if (entryKey.made(c) || entryKeyWith.made(c)) {
        Function<Map.Entry<?, ?>, ?> key = Map.Entry::getKey;
        return byKey(key, entryKey.made(c) ? new Order.Natural() : open(argument(entryKeyWith, c)));
      } else if (entryValue.made(c) || entryValueWith.made(c)) {
        Function<Map.Entry<?, ?>, ?> value = Map.Entry::getValue;
        return byKey(
            value, entryValue.made(c) ? new Order.Natural() : open(argument(entryValueWith, c)));
      }
      return new Order.Opaque(c);
    }

    /**
     * Opens {@code nullsFirst} or {@code nullsLast}. The stream would show the inner comparator
     * only as what that wants to be serialized as. But {@code thenComparing} wraps it in a lambda,
     * and the stream shows a lambda's captured values as they are.
     */
    @SuppressWarnings("unchecked") // With a null on one side, it does not look at the other.
    private Order openNulls(Comparator<?> c) throws IOException {
      Comparator<@Nullable Object> comparator = (Comparator<@Nullable Object>) c;
      boolean first = comparator.compare(null, a) < 0;
      Object inner = reader().readField(comparator.thenComparing((Comparator<@Nullable Object>) b));
      if (inner == b) {
        return new Order.Nulls(first, null);
      } else if (inner instanceof SerializedLambda form
          && then.made(form)
          && then.argument(form, 1) == b) {
        return new Order.Nulls(first, open(then.argument(form, 0)));
      }
      return new Order.Opaque(c);
    }

    @SuppressWarnings("unchecked") // The extractor only ever sees what its chain would give it.
    private static Order byKey(Object extractor, Order keys) {
      return new Order.ByKey((Function<@Nullable Object, @Nullable Object>) extractor, keys);
    }

    private Object argument(Combinator combinator, Comparator<?> c) throws IOException {
      return combinator.argument(reader().read(c), 0);
    }

    private CaptureReader reader() throws IOException {
      if (reader == null) {
        reader = new CaptureReader();
      }
      return reader;
    }
  }

  /** Stands for any argument of a combinator. It is only recognized, and never called. */
  @SuppressWarnings("UnusedVariable")
  private static final class Marker
      implements Comparator<@Nullable Object>,
          Function<Object, String>,
          ToIntFunction<Object>,
          ToLongFunction<Object>,
          ToDoubleFunction<Object> {
    @Override
    public int compare(@Nullable Object x, @Nullable Object y) {
      return 0;
    }

    @Override
    public String apply(Object x) {
      return "";
    }

    @Override
    public int applyAsInt(Object x) {
      return 0;
    }

    @Override
    public long applyAsLong(Object x) {
      return 0;
    }

    @Override
    public double applyAsDouble(Object x) {
      return 0;
    }
  }
}
