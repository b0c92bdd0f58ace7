package org.fiable.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.fiable.text.Language;

public final class Workbench {
    public static boolean open(Optional<Path> file, Optional<Language> language) {
        return false;
    }
}
