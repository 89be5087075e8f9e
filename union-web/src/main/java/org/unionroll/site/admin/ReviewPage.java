package org.unionroll.site.admin;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.unionroll.review.Review;
import org.unionroll.site.PagedRows;
import org.unionroll.site.Visit;
import org.unionroll.storage.Page;
import org.unionroll.storage.Window;

/** Likely duplicates, and records that clashed with another student. */
@Named
@RequestScoped
public class ReviewPage {
  @Inject private Review review;
  @Inject private Visit visit;

  private final PagedRows<Review.Duplicates> duplicates = new PagedRows<>(this::duplicatesIn);
  private final PagedRows<Review.Clash> clashes = new PagedRows<>(this::clashesIn);

  public PagedRows<Review.Duplicates> duplicates() {
    return duplicates;
  }

  public PagedRows<Review.Clash> clashes() {
    return clashes;
  }

  private Page<Review.Duplicates> duplicatesIn(Window window) {
    return review.duplicates(visit.caller(), window);
  }

  private Page<Review.Clash> clashesIn(Window window) {
    return review.clashes(visit.caller(), window);
  }
}
