package org.fiable.analysis.result;

import org.fiable.text.Text;

/** An estimate with the key that it is published under, and its label. */
public record NamedEstimate(String key, Text label, Estimate estimate) {}
