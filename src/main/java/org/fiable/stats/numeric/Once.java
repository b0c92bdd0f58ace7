package org.fiable.stats.numeric;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** A costly result, kept after its first use. Threads that ask at the same moment may each compute it, but never wait. */
public final class Once<T> implements Supplier<T> {
    private final Supplier<T> source;
    private final AtomicReference<Optional<T>> kept = new AtomicReference<>(Optional.empty());

    public Once(Supplier<T> source) {
        this.source = source;
    }

    @Override
    public T get() {
        return Objects.requireNonNull(kept.get()).orElseGet(() -> {
            T result = source.get();
            kept.set(Optional.of(result));
            return result;
        });
    }
}
