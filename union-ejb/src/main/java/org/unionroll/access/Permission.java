package org.unionroll.access;

/** What an account has been granted. An account with none can do nothing but sign in. */
public enum Permission {
  ADMIN,
  /** May authenticate to the API, together with a developer. */
  ALLOW_ACCESS
}
