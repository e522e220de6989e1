package io.pivotry.spark;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A class path that cannot run a sort is refused before there is even a Spark context. */
class LinkageTest {
  @ParameterizedTest
  @CsvSource({
    "org.apache.spark.storage.DiskBlockManager, supports Spark 3.5 and 4.x",
    "org.apache.spark.serializer.SerializerManager, supports Spark 3.5 and 4.x",
    "com.google.common.base.Preconditions, bundle.jar"
  })
  void aMissingClassIsReportedWithTheRemedy(String missing, String remedy) throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.equals(missing)) {
              throw new ClassNotFoundException(name);
            }
            return super.findClass(name);
          }
        }) {
      var factory = loader.loadClass(RddSorter.class.getName()).getMethod("withinPartitions");
      assertThatThrownBy(() -> factory.invoke(null))
          .cause()
          .isInstanceOf(UnsupportedOperationException.class)
          .hasMessageContaining(remedy);
    }
  }
}
