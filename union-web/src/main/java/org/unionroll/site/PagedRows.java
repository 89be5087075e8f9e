package org.unionroll.site;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.primefaces.model.FilterMeta;
import org.primefaces.model.LazyDataModel;
import org.primefaces.model.SortMeta;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;

/** Feeds a table one page at a time from a service. It lasts one request. */
public final class PagedRows<T> extends LazyDataModel<T> {
  private static final long serialVersionUID = 1L;

  private static final int MAX_ROWS = 100;

  private final transient Function<Window, Page<T>> source;

  public PagedRows(Function<Window, Page<T>> source) {
    this.source = source;
  }

  /** The count comes with the page. */
  @Override
  public int count(Map<String, FilterMeta> filters) {
    return 0;
  }

  @Override
  public List<T> load(
      int first, int size, Map<String, SortMeta> order, Map<String, FilterMeta> filters) {
    int rows = Math.max(1, Math.min(size, MAX_ROWS));
    Page<T> page = source.apply(new Window(Math.max(0, first), rows));
    setRowCount(Math.toIntExact(page.total()));
    return page.rows();
  }
}
