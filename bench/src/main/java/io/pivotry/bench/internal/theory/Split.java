package io.pivotry.bench.internal.theory;

import io.pivotry.api.SampleVector;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * How a sampler splits a large random input: the distribution of the shares a_0 to a_k of the
 * groups.
 */
public sealed interface Split {
  /** Returns k. */
  int pivots();

  /** Returns the expected share of a group. */
  Quantity share(int group);

  /**
   * Returns the expected product of two shares: that of the groups {@code from} to {@code to - 1},
   * and that of the groups below {@code border}.
   */
  Quantity product(int from, int to, int border);

  /**
   * Returns the expected entropy of the shares, in nats. If a step costs c per key, sorting costs
   * (c / entropy) n ln n.
   */
  Quantity entropy();

  /** Returns the expected cost per key, given the cost of a key of each group. */
  default Quantity mean(IntUnaryOperator cost) {
    Quantity sum = Quantity.ZERO;
    for (int group = 0; group <= pivots(); group++) {
      sum = sum.plus(share(group).times(cost.applyAsInt(group)));
    }
    return sum;
  }

  /** Pivots from a sample of fixed size: the shares have the Dirichlet distribution of t + 1. */
  record Sampled(SampleVector t) implements Split {
    /** For larger samples H(t) is a fraction too long to read. */
    private static final int MAX_EXACT_SAMPLE = 64;

    @Override
    public int pivots() {
      return t.pivots();
    }

    @Override
    public Quantity share(int group) {
      return Quantity.of(t.get(group) + 1L, t.sampleSize() + 1L);
    }

    @Override
    public Quantity product(int from, int to, int border) {
      long all = t.sampleSize() + 1L;
      long shared = gaps(from, Math.min(to, border));
      return Quantity.of(gaps(from, to) * gaps(0, border) + shared, all * (all + 1));
    }

    /** Returns how many of the gaps between and around the sample's keys lie in these groups. */
    private long gaps(int from, int to) {
      return IntStream.range(from, to).mapToLong(group -> t.get(group) + 1L).sum();
    }

    /** Returns the paper's H(t). */
    @Override
    public Quantity entropy() {
      int gaps = t.sampleSize() + 1;
      Quantity sum = Quantity.ZERO;
      for (int group = 0; group <= pivots(); group++) {
        sum = sum.plus(harmonic(t.get(group) + 1).times(t.get(group) + 1));
      }
      return harmonic(gaps).minus(sum.dividedBy(Quantity.of(gaps, 1)));
    }

    private Quantity harmonic(int n) {
      Quantity sum = Quantity.ZERO;
      for (int i = n; i > 0; i--) {
        sum =
            sum.plus(
                t.sampleSize() <= MAX_EXACT_SAMPLE ? Quantity.of(1, i) : Quantity.real(1.0 / i));
      }
      return sum;
    }
  }

  /** Pivots of given ranks, or from a sample that grows with n: the shares are the paper's tau. */
  final class Fixed implements Split {
    private final double[] tau;

    /** Takes k + 1 positive shares that add up to 1. */
    public Fixed(double... tau) {
      this.tau = tau.clone();
    }

    @Override
    public int pivots() {
      return tau.length - 1;
    }

    @Override
    public Quantity share(int group) {
      return Quantity.real(tau[group]);
    }

    @Override
    public Quantity product(int from, int to, int border) {
      return Quantity.real(
          Arrays.stream(tau, from, to).sum() * Arrays.stream(tau, 0, border).sum());
    }

    @Override
    public Quantity entropy() {
      return Quantity.real(
          -Arrays.stream(tau).filter(share -> share > 0).map(s -> s * Math.log(s)).sum());
    }
  }

  /** Returns the expected shares of all groups. */
  default double[] shares() {
    return IntStream.rangeClosed(0, pivots()).mapToDouble(group -> share(group).value()).toArray();
  }
}
