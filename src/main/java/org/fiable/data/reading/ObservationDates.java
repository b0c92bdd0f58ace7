package org.fiable.data.reading;

/** The dates on which observation began and ended, as they were typed, for units whose rows do not say. Either may be empty. */
public record ObservationDates(String since, String until) {
    public static final ObservationDates OPEN = new ObservationDates("", "");

    public ObservationDates from(String date) {
        return new ObservationDates(date, until);
    }

    /** These dates, with another's for those that are not given. */
    public ObservationDates orElse(ObservationDates other) {
        return new ObservationDates(since.isEmpty() ? other.since : since, until.isEmpty() ? other.until : until);
    }

    public ObservationDates to(String date) {
        return new ObservationDates(since, date);
    }
}
