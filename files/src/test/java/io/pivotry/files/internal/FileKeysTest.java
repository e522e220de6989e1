package io.pivotry.files.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class FileKeysTest {
  @Test
  void infersTheSmallestType() {
    assertThat(keys("3\n\n-2147483648")).isEqualTo(new int[] {3, Integer.MIN_VALUE});
    assertThat(keys("3\n-9223372036854775808")).isEqualTo(new long[] {3, Long.MIN_VALUE});
    assertThat(keys("3\n0,5")).isEqualTo(new double[] {3, 0.5});
    assertThat(keys(" b \n\"a\"\"\"")).isEqualTo(new String[] {"b", "a\""});
  }

  @Test
  void givesTypedKeysAsNumbers() {
    assertThat(keys("100 kg\nNA\n9 kg")).isEqualTo(new int[] {100, 9});
    assertThat(keys("($1,200.50)\n$3")).isEqualTo(new double[] {-1200.5, 3});
    assertThat(keys("1970-1-2\n31.12.1969 23:59:59.5"))
        .isEqualTo(new long[] {86_400_000_000_000L, -500_000_000});
    assertThat(keys("1970-01-02T01:00:00+01:00\n1969-12-31 23:59:59.5Z"))
        .isEqualTo(new long[] {86_400_000_000_000L, -500_000_000});
    assertThat(keys("1:00:00\n2ms")).isEqualTo(new long[] {3_600_000_000_000L, 2_000_000});
  }

  @Test
  void givesTheTypeThatIsAskedFor() {
    assertThat(keys("3", "--type=long")).isEqualTo(new long[] {3});
    assertThat(keys("3", "--type=float")).isEqualTo(new float[] {3});
  }

  @Test
  void readsBackEveryDouble() {
    double[] values = new Random(1).longs(5000).mapToDouble(Double::longBitsToDouble).toArray();
    String text =
        DoubleStream.of(values).mapToObj(Double::toString).collect(Collectors.joining("\n"));
    assertThat(keys(text)).isEqualTo(values);
  }

  @Test
  void mergesKeysOnlyOnRequest() {
    String close = "0.1\n7\n0.10000000000000000001";
    assertThatThrownBy(() -> keys(close))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 3", "--type double");
    assertThat(keys(close, "--type=double")).isEqualTo(new double[] {0.1, 7, 0.1});
  }

  @Test
  void readsBinaryKeysLittleEndian() {
    assertThat(keys("\1\2\0\0\0\0\0\177", "--type=int", "--binary"))
        .isEqualTo(new int[] {0x0201, 0x7F000000});
    assertThat(keys("\1\0\0\0\0\0ÿ", "--type=long", "--binary"))
        .isEqualTo(new long[] {0xBFC3_0000_0000_0001L});
  }

  @Test
  void refusesWhatCannotFitTheHeap() {
    assertThatThrownBy(() -> Source.checkMemory("big", Runtime.getRuntime().maxMemory() + 1))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("big: needs at least", "-Xmx");
  }

  private static Object keys(String text, String... options) {
    var in = new ByteArrayInputStream(text.getBytes(UTF_8));
    FileForm form = CommandLine.populateCommand(new FileOptions.Typed(), options).form();
    return form.keys(Source.read(Path.of("-"), in), note -> {});
  }
}
