package io.pivotry.api.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.inject.spi.Elements;
import com.google.inject.spi.InstanceBinding;
import io.pivotry.api.PartsModule;
import java.lang.reflect.Constructor;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/**
 * Tests that no part of a {@link PartsModule} goes untested. A subclass has one {@link Nested}
 * contract test for each part.
 */
public abstract class PartsModuleContract {
  private final PartsModule module;

  /** Tests the parts of this module. */
  protected PartsModuleContract(PartsModule module) {
    this.module = module;
  }

  /** Compares the parts that the module registers with those that have a nested contract test. */
  @Test
  public final void everyPartHasAContractTest() throws ReflectiveOperationException {
    Set<String> registered = new TreeSet<>();
    for (var element : Elements.getElements(module)) {
      if (element instanceof InstanceBinding<?> binding
          && binding.getInstance() instanceof Class<?> part) {
        registered.add(part.getName());
      }
    }
    Set<String> tested = new TreeSet<>();
    for (Class<?> test : getClass().getDeclaredClasses()) {
      if (PartContract.class.isAssignableFrom(test) && test.isAnnotationPresent(Nested.class)) {
        Constructor<?> constructor = test.getDeclaredConstructor(getClass());
        constructor.setAccessible(true);
        tested.add(((PartContract) constructor.newInstance(this)).type().getName());
      }
    }
    assertEquals(registered, tested, "the parts with a nested contract test");
  }
}
