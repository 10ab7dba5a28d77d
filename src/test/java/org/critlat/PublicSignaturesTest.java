package org.critlat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The signatures in api.txt are promised: lines may be added to it, but none changed or removed. */
class PublicSignaturesTest {
    @Test
    void theApiIsExactlyWhatIsListed() throws IOException, ClassNotFoundException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/main/java/org/critlat"))) {
            for (String file :
                    files.map(p -> p.getFileName().toString()).sorted().toList()) {
                if (file.matches("\\w+\\.java"))
                    describe(Class.forName("org.critlat." + file.replace(".java", "")), lines);
            }
        }
        String actual = String.join("\n", lines).replaceAll("\\b(org\\.critlat|java\\.lang)\\.(?=[A-Z])", "");
        assertEquals(String.join("\n", Files.readAllLines(Path.of("src/test/resources/org/critlat/api.txt"))), actual);
    }

    private static void describe(Class<?> type, List<String> lines) {
        if (!isVisible(type.getModifiers())) return;
        Class<?> parent = type.getSuperclass();
        lines.add(type.toGenericString()
                + (parent == null || parent == Object.class ? "" : " extends " + parent.getName()));
        List<String> members = new ArrayList<>();
        for (Class<?> implemented : type.getInterfaces()) members.add("implements " + implemented.getName());
        for (Field f : type.getDeclaredFields()) {
            if (isVisible(f.getModifiers())) members.add(f.toGenericString());
        }
        for (Constructor<?> c : type.getDeclaredConstructors()) {
            if (isVisible(c.getModifiers())) members.add(c.toGenericString());
        }
        for (Method m : type.getDeclaredMethods()) {
            if (isVisible(m.getModifiers())) members.add(m.toGenericString());
        }
        members.stream()
                .map(m -> "    " + m.replace(type.getName() + ".", ""))
                .sorted()
                .forEach(lines::add);
        Stream.of(type.getDeclaredClasses())
                .sorted(Comparator.comparing(Class::getName))
                .forEach(nested -> describe(nested, lines));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
