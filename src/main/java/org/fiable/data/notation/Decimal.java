package org.fiable.data.notation;

/** The sign that parts a number's units from its tenths. The other one marks thousands. */
public enum Decimal {
    POINT,
    COMMA
}
