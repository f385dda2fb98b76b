package org.nsbim.io.text;

import java.text.Normalizer;

/** Text from a user's file, as it is compared. */
public final class Names {
    private Names() {}

    /** Returns text in Unicode's composed form: an accented letter may be stored as one character or as two. */
    public static String normal(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
