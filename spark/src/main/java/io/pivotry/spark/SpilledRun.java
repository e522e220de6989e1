package io.pivotry.spark;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.serializer.DeserializationStream;
import org.apache.spark.serializer.SerializationStream;
import org.apache.spark.storage.BlockId;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

/**
 * Sorted items in a temporary file, which is serialized, compressed and encrypted as Spark's own
 * spills are. The file is deleted once it is read, or else when the task ends.
 */
final class SpilledRun<T extends @Nullable Object> implements Iterator<T> {
  private final SparkEnv spark = SparkEnv.get();
  private final ClassTag<T> anyClass = ClassTag$.MODULE$.apply(Object.class);
  private final BlockId block;
  private final File file;
  private long unread;
  private @Nullable DeserializationStream reader;

  /** Writes the items. */
  SpilledRun(TaskContext task, Iterator<T> items) {
    var created = spark.blockManager().diskBlockManager().createTempLocalBlock();
    block = created._1();
    file = created._2();
    task.addTaskCompletionListener((TaskCompletionListener) ended -> delete());
    try (OutputStream out = new BufferedOutputStream(new FileOutputStream(file));
        SerializationStream writer =
            spark
                .serializer()
                .newInstance()
                .serializeStream(spark.serializerManager().wrapStream(block, out))) {
      for (; items.hasNext(); unread++) {
        task.killTaskIfInterrupted();
        writer.writeObject(items.next(), anyClass);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    task.taskMetrics().incDiskBytesSpilled(file.length());
  }

  @Override
  public boolean hasNext() {
    return unread > 0;
  }

  @Override
  public T next() {
    if (unread == 0) {
      throw new NoSuchElementException();
    }
    if (reader == null) {
      reader = open();
    }
    T item = reader.readObject(anyClass);
    if (--unread == 0) {
      delete();
    }
    return item;
  }

  private DeserializationStream open() {
    try {
      InputStream in = new BufferedInputStream(new FileInputStream(file));
      return spark
          .serializer()
          .newInstance()
          .deserializeStream(spark.serializerManager().wrapStream(block, in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void delete() {
    if (reader != null) {
      reader.close();
      reader = null;
    }
    file.delete();
  }
}
