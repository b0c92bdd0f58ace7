package org.fiable.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.fiable.data.notation.Words;
import org.fiable.text.InputException;
import org.fiable.text.Product;

/**
 * One object of a study's document. A field of the wrong type means damage, and a name that is not known means a later
 * version.
 *
 * @param program the version that wrote it
 */
record Fields(JsonNode node, String program) {
    static void require(boolean sound) {
        if (!sound) {
            throw InputException.of("study.damaged");
        }
    }

    InputException tooNew() {
        return InputException.of("study.too_new", program, Product.nameAndVersion());
    }

    boolean has(String name) {
        return node.has(name);
    }

    String text(String name) {
        require(node.path(name).isTextual());
        return node.path(name).asText();
    }

    int number(String name) {
        require(node.path(name).isInt());
        return node.path(name).intValue();
    }

    boolean flag(String name) {
        require(node.path(name).isBoolean());
        return node.path(name).booleanValue();
    }

    <E extends Enum<E>> E constant(String name, E[] all) {
        return Words.constant(all, text(name)).orElseThrow(this::tooNew);
    }

    /** Empty text stands for none. */
    <E extends Enum<E>> Optional<E> optional(String name, E[] all) {
        return text(name).isEmpty() ? Optional.empty() : Optional.of(constant(name, all));
    }

    Fields object(String name) {
        require(node.path(name).isObject());
        return new Fields(node.path(name), program);
    }

    Stream<Fields> objects(String name) {
        return items(name).map(item -> new Fields(item, program));
    }

    Stream<String> texts(String name) {
        return items(name).map(JsonNode::asText);
    }

    <K, V> Map<K, V> members(Function<String, K> key, BiFunction<Fields, String, V> value) {
        return node.properties().stream()
                .collect(Collectors.toMap(
                        member -> key.apply(member.getKey()), member -> value.apply(this, member.getKey())));
    }

    private Stream<JsonNode> items(String name) {
        require(node.path(name).isArray());
        return StreamSupport.stream(node.path(name).spliterator(), false);
    }
}
