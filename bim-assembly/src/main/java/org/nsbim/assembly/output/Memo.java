package org.nsbim.assembly.output;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** A function that is evaluated once for each argument, by any thread. */
final class Memo<K, V> implements Function<K, V> {
    private final Function<K, V> function;
    private final Map<K, V> known = new HashMap<>();

    Memo(Function<K, V> function) {
        this.function = function;
    }

    /** Returns a value that is made when it is first needed. */
    static <V> Supplier<V> of(Supplier<V> maker) {
        Memo<Boolean, V> memo = new Memo<>(any -> maker.get());
        return () -> memo.apply(true);
    }

    @Override
    public synchronized V apply(K argument) {
        return known.computeIfAbsent(argument, function);
    }
}
