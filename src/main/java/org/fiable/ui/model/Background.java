package org.fiable.ui.model;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fiable.text.InputException;

/**
 * Runs work off the interface thread and brings its outcome back.
 *
 * @param foreground runs on the interface thread
 */
public record Background(Executor workers, Executor foreground) {
    public <T> void run(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        workers.execute(() -> {
            try {
                T result = work.get();
                foreground.execute(() -> done.accept(result));
            } catch (OutOfMemoryError e) {
                foreground.execute(() -> failed.accept(
                        InputException.of("fault.memory", Runtime.getRuntime().maxMemory() >> 20)));
            } catch (RuntimeException | StackOverflowError e) {
                foreground.execute(() -> failed.accept(e));
            }
        });
    }
}
