package io.pivotry.bench.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pivotry.bench.internal.report.Chart.Axis;
import io.pivotry.bench.internal.report.Chart.Point;
import io.pivotry.bench.internal.report.Chart.Series;
import io.pivotry.bench.internal.report.Report.Finding;
import io.pivotry.bench.internal.report.Report.Section;
import io.pivotry.bench.internal.report.Report.Table;
import io.pivotry.bench.internal.report.Report.Verdict;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a report in headless Chromium, with no network, and asks the page what it shows. */
class BrowserTest {
  private static final String NAME = "</script><img src=x>\"'&amp;<b>";

  private static final String LISTENER =
      """
      <script>
      const errors = [];
      addEventListener("error", event => errors.push(event.message));
      addEventListener("securitypolicyviolation", event => errors.push(event.blockedURI));
      </script>""";

  private static final String PROBE =
      """
      <script>
      addEventListener("load", () => {
        const all = selector => [...document.querySelectorAll(selector)];
        const column = () => all(".data:not(.stacked) td:last-child").map(cell => cell.textContent).join();
        const orders = [column()];
        for (const click of [1, 2]) {
          document.querySelector(".data th:last-child button").click();
          orders.push(column());
        }
        document.body.dataset.seen = encodeURIComponent(JSON.stringify({
          errors, orders,
          overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
          markup: all("main img, main b").length,
          names: ["h1", ".findings td", "figcaption", ".data td", ".setup td"]
            .map(selector => all(selector)[0].firstChild.textContent),
          labels: all(".chart").map(chart =>
            [...chart.querySelectorAll("text")].map(text => text.textContent)),
          marks: all(".chart").map(chart => chart.querySelectorAll("path[fill='#e69f00']").length),
          cuts: all(".chart").map(chart => chart.querySelectorAll("path[stroke-linecap=round]").length),
          ticks: ["0.5", "1", "2"].map(label => [...all(".chart").at(-1).querySelectorAll("text")]
            .find(text => text.textContent === label)?.getBoundingClientRect())
            .map(box => box && box.left + box.width / 2),
          saved: all("figcaption a").map(link => new DOMParser().parseFromString(
            decodeURIComponent(link.href.replace(/^[^,]*,/, "")), "image/svg+xml")
            .querySelectorAll("parsererror, img, b").length),
        }));
      });
      </script>""";

  @TempDir Path directory;

  @Test
  void chartsAreDrawnTablesSortAndNamesStayText() throws Exception {
    Optional<Path> chromium = chromium();
    assumeTrue(chromium.isPresent(), "neither Chromium nor Chrome is on the PATH");
    Path page = ReportFiles.write(report(), directory);
    String html = Files.readString(page);
    int end = html.lastIndexOf("</body>");
    Files.writeString(
        page, html.substring(0, end).replaceFirst("<body>", "<body>" + LISTENER) + PROBE);

    JsonNode seen = open(chromium.get(), page);
    assertThat(seen.get("errors")).isEmpty();
    assertThat(seen.get("overflow").intValue()).as("pixels that run off the screen").isZero();
    assertThat(seen.get("markup").intValue()).isZero();
    assertThat(seen.get("names")).map(JsonNode::textValue).hasSize(5).containsOnly(NAME);
    assertThat(seen.get("orders"))
        .map(JsonNode::textValue)
        .containsExactly("10,9,100", "9,10,100", "100,10,9");
    assertThat(seen.get("labels"))
        .hasSize(Chart.Kind.values().length)
        .allSatisfy(labels -> assertThat(labels).map(JsonNode::textValue).contains(NAME));
    assertThat(seen.get("marks")).allMatch(count -> count.intValue() > 1);
    assertThat(seen.get("cuts")).as("arrows on cut intervals").allMatch(n -> n.intValue() > 0);
    JsonNode ticks = seen.get("ticks");
    assertThat(ticks.get(2).asDouble() - ticks.get(1).asDouble())
        .as("doubling is as far as halving")
        .isPositive()
        .isCloseTo(ticks.get(1).asDouble() - ticks.get(0).asDouble(), within(2.0));
    assertThat(seen.get("saved")).map(JsonNode::intValue).containsOnly(0);
  }

  private static Report report() {
    List<Point> points = List.of(new Point(7, 0.6, 0.5), new Point(10, 3), new Point(100, 2, 50));
    List<Series> series = List.of(new Series(NAME, points), new Series("second", points));
    List<Chart> charts =
        Arrays.stream(Chart.Kind.values())
            .map(
                kind ->
                    new Chart(
                        NAME, kind, Axis.log("x"), new Axis("y", kind == Chart.Kind.RATIO), series))
            .toList();
    var rows = Stream.of(10, 9, 100).map(n -> new TreeMap<>(Map.of("a", NAME, "n", n))).toList();
    Map<String, Object> wide = new TreeMap<>();
    IntStream.range(0, 30).forEach(column -> wide.put("column_" + column, column));
    return new Report(
        NAME,
        NAME,
        List.of(NAME),
        List.of(new Finding(NAME, NAME, Verdict.GOOD, NAME, List.of(NAME))),
        List.of(
            new Section(
                NAME,
                NAME,
                charts,
                List.of(new Table(NAME, rows), new Table("wide", List.of(wide))))),
        Map.of(NAME, NAME));
  }

  private JsonNode open(Path chromium, Path page) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1200,900",
                "--user-data-dir=" + directory.resolve("profile"),
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // Chromium does not start as root with its sandbox.
    }
    command.add(page.toUri().toString());
    Path dom = directory.resolve("dom.html");
    Path log = directory.resolve("chromium.log");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("Chromium has ended").isTrue();
    } finally {
      process.destroyForcibly();
    }
    Matcher seen = Pattern.compile("data-seen=\"([^\"]*)\"").matcher(Files.readString(dom));
    assertThat(seen.find())
        .as("the page has run; Chromium said: %s", Files.readString(log))
        .isTrue();
    return new ObjectMapper().readTree(URLDecoder.decode(seen.group(1), StandardCharsets.UTF_8));
  }

  private static Optional<Path> chromium() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .flatMap(
            directory ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> Path.of(directory, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
