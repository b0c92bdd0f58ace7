package org.fiable.report;

import java.util.function.Supplier;
import org.fiable.text.Text;

/** A titled plot, worked out when first asked for, so that outputs without pictures do not pay for it. */
public final class Chart implements Block {
    private final String id;
    private final Text title;
    private final Lazy<Plot> plot;

    public Chart(String id, Text title, Supplier<Plot> plot) {
        this.id = id;
        this.title = title;
        this.plot = new Lazy<>(plot);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Text title() {
        return title;
    }

    public Plot plot() {
        return plot.get();
    }
}
