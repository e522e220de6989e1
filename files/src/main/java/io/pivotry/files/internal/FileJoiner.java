package io.pivotry.files.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Makes one text of several files: each different title, then one header, then all the rows. */
final class FileJoiner {
  /** Some whole lines of a file. */
  private record Slice(Text text, int from, int to) {
    ByteBuffer bytes() {
      return ByteBuffer.wrap(text.bytes, from, to - from);
    }

    boolean lacksLineEnd() {
      return text.lacksLineEnd(from, to);
    }
  }

  private FileJoiner() {}

  /** Returns the layout of the joined text, which has the form of the first file with content. */
  static Layout join(List<Layout> files, Consumer<String> notes) {
    List<Layout> filled =
        files.stream().filter(file -> file.text().start < file.text().bytes.length).toList();
    if (filled.size() <= 1) {
      return filled.isEmpty() ? files.get(0) : filled.get(0);
    }
    Layout first = filled.get(0);
    List<Slice> slices = new ArrayList<>();
    Set<ByteBuffer> titles = new HashSet<>();
    for (Layout file : filled) {
      checkAlike(first, file);
      Slice title = new Slice(file.text(), file.text().start, file.headerStart());
      if (titles.add(title.bytes())) {
        slices.add(title);
      }
    }
    int header = slices.size();
    slices.add(new Slice(first.text(), first.headerStart(), first.rowsStart()));
    for (Layout file : filled) {
      slices.add(new Slice(file.text(), file.rowsStart(), file.text().bytes.length));
    }
    List<Text.Part> parts = new ArrayList<>();
    byte[] bytes = concatenate(slices, first.text(), parts);
    Text.Encoding own = first.text().encoding;
    boolean alike =
        filled.stream().allMatch(file -> file.text().encoding.charset().equals(own.charset()));
    if (!alike) {
      notes.accept("the files have different encodings, so the result is UTF-8");
    }
    var encoding = new Text.Encoding(alike ? own.charset() : UTF_8, alike && own.marked(), false);
    Text text = new Text(parts, bytes, 0, encoding, first.text().lineEnd);
    return new Layout(
        text,
        parts.get(header).offset(),
        parts.get(header + 1).offset(),
        first.names(),
        first.delimiter(),
        first.keys());
  }

  private static void checkAlike(Layout first, Layout file) {
    String difference = null;
    if (!file.names().isEmpty() && !file.names().equals(first.names())) {
      difference = "header; give the files one header, or pass --no-header if they have none";
    } else if (file.hasRows() && !Objects.equals(file.delimiter(), first.delimiter())) {
      difference = "delimiter; convert one of them";
    } else if (file.text().lineEnd != first.text().lineEnd) {
      difference = "line ends; convert one of them";
    }
    if (difference != null) {
      throw file.text()
          .mistake(
              file.headerStart(), "differs from " + first.text().name + " in its " + difference);
    }
  }

  /** Copies the slices, gives each a line end, and adds a part for each. */
  private static byte[] concatenate(List<Slice> slices, Text first, List<Text.Part> parts) {
    byte[] newline = first.newline().getBytes(UTF_8);
    long size = 0;
    for (Slice slice : slices) {
      size += slice.to - slice.from + (slice.lacksLineEnd() ? newline.length : 0);
    }
    Source.checkSize(first.name + " with the other files", size);
    ByteBuffer joined = ByteBuffer.allocate((int) size);
    for (Slice slice : slices) {
      int line = 1 + slice.text.countLineEnds(0, slice.from);
      parts.add(new Text.Part(joined.position(), slice.text.name, line));
      joined.put(slice.bytes()).put(newline, 0, slice.lacksLineEnd() ? newline.length : 0);
    }
    return joined.array();
  }
}
