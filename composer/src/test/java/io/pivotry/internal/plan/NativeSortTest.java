package io.pivotry.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rule for the JDK's native sort, on made-up JVMs and CPUs. */
class NativeSortTest {
  private static final String MIXED = "mixed mode, sharing";

  enum Cpu {
    IVY_BRIDGE("GenuineIntel", 6, 62, 4, "avx"),
    HASWELL("GenuineIntel", 6, 63, 2, "avx avx2"),
    KNIGHTS_LANDING("GenuineIntel", 6, 87, 1, "avx avx2 avx512f"),
    SKYLAKE("GenuineIntel", 6, 85, 4, "avx avx2 avx512f avx512dq"),
    CASCADE_LAKE("GenuineIntel", 6, 85, 7, "avx avx2 avx512f avx512dq"),
    COOPER_LAKE("GenuineIntel", 6, 85, 11, "avx avx2 avx512f avx512dq"),
    ZEN_2("AuthenticAMD", 23, 49, 0, "avx avx2"),
    ZEN_4("AuthenticAMD", 25, 17, 1, "avx avx2 avx512f avx512dq"),
    ZEN_5("AuthenticAMD", 26, 2, 1, "avx avx2 avx512f avx512dq");

    private final String info;

    Cpu(String vendor, int family, int model, int stepping, String flags) {
      info =
          """
          processor\t: 0
          vendor_id\t: %s
          cpu family\t: %s
          model\t\t: %s
          model name\t: made up
          stepping\t: %s
          flags\t\t: fpu sse2 %s
          power management:

          processor\t: 1
          vendor_"""
              .formatted(vendor, family, model, stepping, flags);
    }
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          # the widest keys on JDK 21, 22, 23, 24, and from 25 on
          IVY_BRIDGE,      0, 0,  0,  0,  0
          HASWELL,         0, 0,  32, 32, 32
          KNIGHTS_LANDING, 0, 0,  32, 32, 32
          SKYLAKE,         0, 0,  32, 32, 32
          CASCADE_LAKE,    0, 64, 64, 64, 64
          COOPER_LAKE,     0, 64, 64, 64, 64
          ZEN_2,           0, 0,  0,  0,  32
          ZEN_4,           0, 0,  0,  0,  32
          ZEN_5,           0, 0,  0,  0,  64
          """)
  void theVersionAndTheCpuDecide(Cpu cpu, int on21, int on22, int on23, int on24, int on25) {
    int[] bits = new int[6];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = NativeSort.widestKeyBits(21 + i, MIXED, "", cpu.info);
    }
    assertThat(bits).containsExactly(on21, on22, on23, on24, on25, on25);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          25, ZEN_5,        -XX:UseAVX=2,                                    32
          25, ZEN_5,        -XX:UseAVX=1,                                    0
          25, ZEN_5,        -XX:UseAVX=1 -Xmx1g -XX:UseAVX=3,                64
          25, ZEN_5,        -XX:UseAVX=,                                     64
          22, CASCADE_LAKE, -XX:UseAVX=2,                                    0
          25, SKYLAKE,      -XX:UseAVX=3,                                    64
          25, HASWELL,      -XX:UseAVX=3,                                    32
          25, ZEN_4,        -XX:UseAVX=3,                                    32
          25, ZEN_5,        -XX:TieredStopAtLevel=3,                         0
          25, ZEN_5,        -XX:TieredStopAtLevel=4,                         64
          25, ZEN_5,        -XX:TieredStopAtLevel=3 -XX:-TieredCompilation,  64
          """)
  void optionsNarrowOrWidenIt(int jdk, Cpu cpu, String options, int bits) {
    assertThat(NativeSort.widestKeyBits(jdk, MIXED, options, cpu.info)).isEqualTo(bits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          compiled mode, sharing                   | 64
          interpreted mode, sharing                | 0
          mixed mode, emulated-client, sharing     | 0
          JRE 25 Linux amd64-64-Bit (JIT enabled)  | 0
          """)
  void onlyHotSpotsOptimizingCompilerCallsIt(String vmInfo, int bits) {
    assertThat(NativeSort.widestKeyBits(25, vmInfo, "", Cpu.ZEN_5.info)).isEqualTo(bits);
  }

  @ParameterizedTest
  @CsvSource({"''", ":", "'vendor_id\t: GenuineIntel'", "flags"})
  void anUnknownCpuHasNone(String cpuInfo) {
    assertThat(NativeSort.widestKeyBits(25, MIXED, "", cpuInfo)).isZero();
  }
}
