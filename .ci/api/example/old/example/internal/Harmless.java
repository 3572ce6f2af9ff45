package example.internal;

/** Its removal breaks no promise. */
public final class Harmless {}
