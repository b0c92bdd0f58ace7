package org.fiable.data.cell;

/** Whether the day or the month comes first in a date such as 03/02/2021. */
public enum DateOrder {
    DMY,
    MDY
}
