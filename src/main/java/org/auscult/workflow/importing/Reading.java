package org.auscult.workflow.importing;

import java.nio.charset.Charset;
import org.auscult.exchange.Format;
import org.jspecify.annotations.Nullable;

/**
 * How to read files of annotations.
 *
 * @param format null to recognise each by its content
 * @param codePage of text files that are not Unicode; null to assume Windows-1252 and warn
 */
public record Reading(@Nullable Format format, @Nullable Charset codePage) {
    public static final Reading RECOGNISE = new Reading(null, null);
}
