package io.pivotry.spark;

import io.pivotry.Composer;
import io.pivotry.ConfigException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.executor.TaskMetrics;
import org.apache.spark.memory.MemoryConsumer;
import org.apache.spark.serializer.SerializerManager;
import org.apache.spark.storage.BlockId;
import org.apache.spark.storage.BlockManager;
import org.apache.spark.storage.DiskBlockManager;

/**
 * Finds out on the driver whether a sort can run with this Spark. A task might find out only when
 * it spills, hours into a job.
 */
final class Linkage {
  @SuppressWarnings("UnusedMethod")
  private interface Wrapping<S> {
    S wrap(SerializerManager manager, BlockId block, S stream);
  }

  private Linkage() {}

  /** Returns a composer, or throws an {@link UnsupportedOperationException} with the remedy. */
  static Composer checkedComposer() {
    try {
      linkSpark();
    } catch (LinkageError e) {
      throw new UnsupportedOperationException(
          "pivotry-spark supports Spark 3.5 and 4.x, and this Spark lacks what it needs: " + e, e);
    }
    try {
      return Composer.create();
    } catch (ConfigException | LinkageError e) {
      if (!e.toString().replace('/', '.').contains("com.google.common.")) {
        throw e;
      }
      throw new UnsupportedOperationException(
          "the Guava on the class path is too old for Pivotry, as that of Spark 3.5 is;"
              + " use the jar pivotry-spark-VERSION-bundle.jar, or relocate com.google.common: "
              + e,
          e);
    }
  }

  /** Evaluating a method reference links it. These are the internal methods that tasks call. */
  @SuppressWarnings("UnusedVariable")
  private static void linkSpark() {
    Consumer<TaskContext> kill = TaskContext::killTaskIfInterrupted;
    Function<TaskContext, ?> memory = TaskContext::taskMemoryManager;
    BiFunction<MemoryConsumer, Long, ?> acquire = MemoryConsumer::acquireMemory;
    ObjLongConsumer<MemoryConsumer> free = MemoryConsumer::freeMemory;
    ObjLongConsumer<TaskMetrics> memorySpilled = TaskMetrics::incMemoryBytesSpilled;
    ObjLongConsumer<TaskMetrics> diskSpilled = TaskMetrics::incDiskBytesSpilled;
    Function<SparkEnv, ?> blocks = SparkEnv::blockManager;
    Function<SparkEnv, ?> serializers = SparkEnv::serializerManager;
    Function<BlockManager, ?> disk = BlockManager::diskBlockManager;
    Function<DiskBlockManager, ?> create = DiskBlockManager::createTempLocalBlock;
    Wrapping<InputStream> read = SerializerManager::wrapStream;
    Wrapping<OutputStream> write = SerializerManager::wrapStream;
  }
}
