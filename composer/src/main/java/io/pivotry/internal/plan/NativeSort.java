package io.pivotry.internal.plan;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/**
 * Tells for which keys {@code Arrays.sort} runs native SIMD code. No API says so, and so this class
 * follows HotSpot's rule:
 *
 * <ul>
 *   <li>The code is a library for Linux on x86-64, and only the optimizing compiler calls it.
 *   <li>JDK 22 has AVX-512 code for {@code int}, {@code long}, {@code float} and {@code double}
 *       (JDK-8309130), for Intel's CPUs alone (JDK-8317763).
 *   <li>JDK 23 adds AVX2 code for {@code int} and {@code float} (JDK-8319577).
 *   <li>JDK 25 admits every maker, but keeps AMD's Zen 4 to the AVX2 code (JDK-8317976).
 * </ul>
 *
 * <p>It runs at a program's start, so it uses no lambda, regular expression or management bean. It
 * therefore misses options that the JVM read from a file. A wrong answer only costs speed.
 */
final class NativeSort {
  /** Enough for the first processor's entry, which spares the kernel describing the others. */
  private static final int CPU_INFO_BYTES = 4096;

  /** Enough for a command line with a long class path. */
  private static final int COMMAND_BYTES = 1 << 20;

  private static final int WIDEST_KEY_BITS = detect();

  private NativeSort() {}

  /** Returns whether this JVM sorts arrays of a key type with native code. */
  static boolean sorts(KeyType type) {
    if (type == KeyType.INT || type == KeyType.FLOAT) {
      return WIDEST_KEY_BITS >= Integer.SIZE;
    }
    return (type == KeyType.LONG || type == KeyType.DOUBLE) && WIDEST_KEY_BITS >= Long.SIZE;
  }

  private static int detect() {
    try {
      if (!new File(System.getProperty("java.home"), "lib/libsimdsort.so").exists()) {
        return 0;
      }
      // The JVM reads its options in this order, and the last value of each counts.
      String options =
          String.join(
              " ",
              System.getenv("JAVA_TOOL_OPTIONS"),
              System.getenv("JDK_JAVA_OPTIONS"),
              read("/proc/self/cmdline", COMMAND_BYTES),
              System.getenv("_JAVA_OPTIONS"));
      return widestKeyBits(
          Runtime.version().feature(),
          System.getProperty("java.vm.info", ""),
          options,
          read("/proc/cpuinfo", CPU_INFO_BYTES));
    } catch (IOException | SecurityException e) {
      return 0; // Our own code is fast on every JVM, and the JDK's scalar sort is not.
    }
  }

  private static String read(String file, int maxBytes) throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      return new String(in.readNBytes(maxBytes), StandardCharsets.ISO_8859_1);
    }
  }

  /**
   * Returns the size of the widest keys that a JDK which has the library sorts with it: 64, 32 or
   * 0.
   *
   * @param vmInfo the property {@code java.vm.info}
   * @param options the JVM's options, with any separator
   * @param cpuInfo the start of {@code /proc/cpuinfo}
   */
  static int widestKeyBits(int jdk, String vmInfo, String options, String cpuInfo) {
    boolean intel = field(cpuInfo, "vendor_id").equals("GenuineIntel");
    if (jdk < 22 || (jdk < 25 && !intel) || !optimizes(vmInfo, options)) {
      return 0;
    }
    String family = field(cpuInfo, "cpu family");
    String stepping = field(cpuInfo, "stepping");
    // Unless it is told to, HotSpot uses no AVX-512 on Skylake, whose clock slows down under it.
    boolean skylake =
        intel
            && family.equals("6")
            && field(cpuInfo, "model").equals("85")
            && stepping.length() == 1
            && stepping.charAt(0) < '5';
    boolean zen4 = !intel && family.equals("25");
    int avx = lastDigit(options, "-XX:UseAVX=", skylake ? 2 : 3);
    String flags = field(cpuInfo, "flags");
    if (avx >= 3 && flags.contains("avx512dq") && !zen4) {
      return Long.SIZE;
    }
    return avx >= 2 && flags.contains("avx2") && jdk >= 23 ? Integer.SIZE : 0;
  }

  /** Returns whether this is HotSpot with its optimizing compiler. */
  private static boolean optimizes(String vmInfo, String options) {
    boolean tiered =
        options.lastIndexOf("-XX:-TieredCompilation")
            <= options.lastIndexOf("-XX:+TieredCompilation");
    return (vmInfo.startsWith("mixed mode") || vmInfo.startsWith("compiled mode"))
        && !vmInfo.contains("emulated-client")
        && (!tiered || lastDigit(options, "-XX:TieredStopAtLevel=", 4) == 4);
  }

  /** Returns the digit that follows the last mention of an option. */
  private static int lastDigit(String options, String option, int otherwise) {
    int at = options.lastIndexOf(option);
    int digit = at + option.length();
    return at < 0 || digit == options.length() ? otherwise : options.charAt(digit) - '0';
  }

  /** Returns the value in the first line of the form "name, tabs, colon, value", or "". */
  private static String field(String cpuInfo, String name) {
    for (String line : cpuInfo.split("\n", -1)) {
      int colon = line.indexOf(':');
      if (colon > 0 && line.substring(0, colon).trim().equals(name)) {
        return line.substring(colon + 1).trim();
      }
    }
    return "";
  }
}
