package org.unionroll.sso;

/** How far a union has gone with single sign-on. The names are stored. */
public enum Stage {
  OFF,
  /** Admins can make a test sign-in, and nobody is signed in. */
  TESTING,
  LIVE
}
