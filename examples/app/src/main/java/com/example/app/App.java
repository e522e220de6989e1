package com.example.app;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import io.pivotry.Composer;
import io.pivotry.Pivotry;
import io.pivotry.api.PartsModule;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Sorts in three ways, and checks each against {@link Arrays#sort}. */
public final class App {
  private App() {}

  public static void main(String[] args) {
    // For an @Inject constructor Guice 7 generates a class in a way that JDK 24 warns about.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");

    Config config = ConfigFactory.load();
    long[] keys = new SplittableRandom(1).longs(config.getInt("app.size")).toArray();

    check("facade", keys, Pivotry::sort);

    Composer composer = Composer.builder().addConfig(config).build();
    check("config", keys, composer.sorter("five-pivot")::sort);

    check("injector", keys, createInjector().getInstance(Leaderboard.class)::rank);
  }

  private static Injector createInjector() {
    return Guice.createInjector(
        Composer.builder().addConfig(ConfigFactory.parseResources("injected.conf")).buildModule(),
        new PartsModule() {
          @Override
          protected void configure() {
            addClassifier(LinearClassifier.class);
          }
        });
  }

  private static void check(String way, long[] keys, Consumer<long[]> sort) {
    long[] expected = keys.clone();
    Arrays.sort(expected);
    long[] actual = keys.clone();
    sort.accept(actual);
    if (!Arrays.equals(actual, expected)) {
      throw new IllegalStateException(way + ": not sorted");
    }
    System.out.println(way + ": sorted " + keys.length + " keys");
  }
}
