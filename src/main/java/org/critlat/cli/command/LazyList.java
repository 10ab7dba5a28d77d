package org.critlat.cli.command;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Lists that make each element when it is asked for, so that a long run takes no more memory than a short one. */
final class LazyList {
    private LazyList() {}

    static <T> List<T> of(int size, IntFunction<T> element) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return element.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
