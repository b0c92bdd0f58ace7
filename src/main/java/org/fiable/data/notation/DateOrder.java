package org.fiable.data.notation;

/** The order of the parts in a date such as 03/02/21. */
public enum DateOrder {
    DMY,
    MDY,
    YMD
}
