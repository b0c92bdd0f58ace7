package org.fiable.analysis.result;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A function that remembers its answers. Threads that ask at once may each work the same one out. */
public final class Memo<K, V> implements Function<K, V> {
    private final Function<K, V> function;
    private final Map<K, V> answers = new ConcurrentHashMap<>(2);

    public Memo(Function<K, V> function) {
        this.function = function;
    }

    @Override
    public V apply(K key) {
        V answer = answers.get(key);
        if (answer == null) {
            answer = function.apply(key);
            answers.put(key, answer);
        }
        return answer;
    }
}
