package org.unionroll.site;

import jakarta.el.BeanELResolver;
import jakarta.el.ELContext;
import jakarta.el.ELResolver;
import org.jspecify.annotations.Nullable;

/**
 * Reads a record's getters as Payara 6 does. Payara 7's expression language would look only at a
 * record's components, and fail a page that asks for anything else.
 */
public class RecordProperties extends ELResolver {
  private final ELResolver beans = new BeanELResolver(true);

  @Override
  public @Nullable Object getValue(ELContext context, @Nullable Object base, Object property) {
    return base instanceof Record ? beans.getValue(context, base, property) : null;
  }

  @Override
  public @Nullable Class<?> getType(ELContext context, Object base, Object property) {
    return null;
  }

  @Override
  public void setValue(ELContext context, Object base, Object property, Object value) {}

  @Override
  public boolean isReadOnly(ELContext context, Object base, Object property) {
    return true;
  }

  @Override
  public @Nullable Class<?> getCommonPropertyType(ELContext context, Object base) {
    return null;
  }
}
