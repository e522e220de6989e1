package io.pivotry.api.internal;

import java.util.Comparator;

/** Objects and their comparator: what gives an index its place in a stable sort. */
@SuppressWarnings("ArrayRecordComponent") // Only carries the caller's array; never compared.
public record ObjectOrder(Object[] elements, Comparator<Object> comparator) {}
