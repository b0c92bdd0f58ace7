package org.fiable.data.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fiable.data.notation.Conventions;

/**
 * What a table's cells mean. Lives and histories are derived from the cells by it, again after every change.
 *
 * @param uses one for each column
 * @param exactLabels whether labels that differ only in letter case, accents or spaces are kept apart
 * @param stepUnit the unit of a stress that has no column, since it changes in steps for all units at once
 */
public record Reading(
        Layout layout,
        List<Use> uses,
        Meanings meanings,
        boolean exactLabels,
        ObservationDates observed,
        Conventions conventions,
        StressUnit stepUnit) {
    public Reading {
        uses = List.copyOf(uses);
    }

    public static Reading of(Layout layout, List<Use> uses) {
        return new Reading(
                layout, uses, Meanings.NONE, false, ObservationDates.OPEN, Conventions.UNKNOWN, StressUnit.UNKNOWN);
    }

    public Role role(int column) {
        return uses.get(column).role();
    }

    public List<Role> roles() {
        return uses.stream().map(Use::role).toList();
    }

    /** The first column with this role, or −1. */
    public int indexOf(Role role) {
        return roles().indexOf(role);
    }

    public boolean has(Role role) {
        return indexOf(role) >= 0;
    }

    public List<Integer> columnsOf(Role role) {
        return IntStream.range(0, uses.size())
                .filter(column -> role(column) == role)
                .boxed()
                .toList();
    }

    /** The columns of stress, in the order in which their laws and their values in use are listed. */
    public List<Integer> stresses() {
        return columnsOf(Role.STRESS).stream()
                .sorted(Comparator.comparingInt(column -> uses.get(column).order()))
                .toList();
    }

    /** The columns whose labels have meanings: those of status or, without one, that of the mode. */
    public List<Integer> statusColumns() {
        return columnsOf(has(Role.STATUS) ? Role.STATUS : Role.MODE);
    }

    /** Gives a column a role, which any other that cannot share it loses. */
    public Reading with(int column, Role role) {
        return with(
                layout,
                IntStream.range(0, uses.size())
                        .mapToObj(i -> i == column
                                ? uses.get(i).as(role)
                                : layout.excludes(role(i), role) ? uses.get(i).as(Role.IGNORE) : uses.get(i))
                        .toList());
    }

    public Reading with(int column, UnaryOperator<Use> change) {
        List<Use> all = new ArrayList<>(uses);
        all.set(column, change.apply(uses.get(column)));
        return with(layout, all);
    }

    public Reading with(Layout other, List<Use> others) {
        return new Reading(other, others, meanings, exactLabels, observed, conventions, stepUnit);
    }

    public Reading with(Meanings others) {
        return new Reading(layout, uses, others, exactLabels, observed, conventions, stepUnit);
    }

    public Reading withExactLabels(boolean exact) {
        return new Reading(layout, uses, meanings, exact, observed, conventions, stepUnit);
    }

    public Reading with(ObservationDates other) {
        return new Reading(layout, uses, meanings, exactLabels, other, conventions, stepUnit);
    }

    public Reading with(Conventions other) {
        return new Reading(layout, uses, meanings, exactLabels, observed, other, stepUnit);
    }

    public Reading with(StressUnit other) {
        return new Reading(layout, uses, meanings, exactLabels, observed, conventions, other);
    }
}
