package org.fiable.data.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.fiable.data.source.RawRow;
import org.fiable.data.source.RowSource;

/** Hands a long file's rows to a second thread in batches, so that one core splits lines while another converts cells. */
final class Relay {
    private static final int BATCH = 8_192;

    private final Consumer<RawRow> taker;
    private List<RawRow> batch = new ArrayList<>();
    private CompletableFuture<?> taking = CompletableFuture.completedFuture(Optional.empty());

    private Relay(Consumer<RawRow> taker) {
        this.taker = taker;
    }

    /** The taker gets every row in order, one at a time. If both sides meet a fault, the earlier in the file is thrown. */
    static void run(RowSource source, Consumer<RawRow> taker) {
        var relay = new Relay(taker);
        try {
            source.read(relay::add);
        } finally {
            relay.await();
            relay.batch.forEach(taker);
        }
    }

    private boolean add(RawRow row) {
        batch.add(row);
        if (batch.size() == BATCH) {
            await();
            List<RawRow> full = batch;
            batch = new ArrayList<>(BATCH);
            taking = CompletableFuture.runAsync(() -> full.forEach(taker));
        }
        return true;
    }

    private void await() {
        try {
            taking.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
