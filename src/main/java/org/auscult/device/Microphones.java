package org.auscult.device;

import java.util.List;

/** The inputs that can be recorded from. Both calls may take a while. */
public interface Microphones {
    /** The system's default comes first. */
    List<String> names();

    /** @throws Problem if it is gone or busy */
    Microphone open(String name);
}
