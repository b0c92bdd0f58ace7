package org.fiable.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The product's name and version. */
public final class Product {
    private Product() {}

    public static String nameAndVersion() {
        try (var in = Objects.requireNonNull(Product.class.getResourceAsStream("version.txt"))) {
            return "Fiable " + new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
