package org.fiable.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/**
 * A file to be written, or a folder to be made if it is missing.
 *
 * @param option the option that asks for it, which its faults then carry; or empty
 */
public record Destination(Path path, boolean folder, String option) {
    InputException fault(Text message) {
        return new InputException(message).forOption(option);
    }

    /** Only for a fault that has left every file as it was. */
    InputException refusal(Text cause) {
        return fault(Text.join(" ", List.of(unwritten(cause), Text.of("trouble.unchanged"))));
    }

    InputException refusal(IOException cause) {
        return refusal(FileTrouble.of(cause));
    }

    Text unwritten(Text cause) {
        return Text.of("trouble.writing", path.toString(), cause);
    }
}
