package org.auscult.detect;

/** One setting of a detector, with its present value as {@code --set name=value} takes it. */
public record Parameter(String name, String value, String description) {}
