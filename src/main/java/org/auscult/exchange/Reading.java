package org.auscult.exchange;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * How to read files of annotations.
 *
 * @param format null to recognise each by its content
 * @param codePage of text files that are not Unicode; null to assume Windows-1252 and warn
 * @param tiersAreRaters whether each tier of a Praat or ELAN file is the work of a rater of that name
 */
public record Reading(@Nullable Format format, @Nullable Charset codePage, boolean tiersAreRaters) {
    public static final Reading RECOGNISE = new Reading(null, null, false);
}
