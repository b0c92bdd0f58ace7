package org.fiable.report;

import org.fiable.text.Text;

/** A piece of a section. Its id is stable, and names the file that it is exported to. */
public sealed interface Block permits Chart, Table, Working {
    String id();

    Text title();
}
