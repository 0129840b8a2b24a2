package io.sarraf.release;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiHasAccessModifier;
import japicmp.model.JApiMethod;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;

/** Finds the changes between two jars that stop a program from compiling or from linking. */
final class ClientComparison {
    private ClientComparison() {}

    static Set<String> breaks(Path releasedJar, Path currentJar) {
        var options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        Set<String> breaks = new TreeSet<>();
        for (JApiClass type : new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(releasedJar.toFile(), "released"),
                        new JApiCmpArchive(currentJar.toFile(), "current"))) {
            if (type.getOldClass().isEmpty() || wasHidden(type)) {
                continue;
            }
            String name = type.getFullyQualifiedName();
            add(breaks, name, type);
            add(breaks, name, type.getSuperclass());
            type.getInterfaces().forEach(parent -> add(breaks, name, parent));
            type.getConstructors().stream()
                    .filter(constructor -> !wasHidden(constructor))
                    .forEach(constructor -> addWithParameters(breaks, name, constructor));
            for (JApiMethod method : type.getMethods()) {
                if (wasHidden(method)) {
                    continue;
                }
                addWithParameters(breaks, name + "." + method.getName(), method);
                add(breaks, name + "." + method.getName(), method.getReturnType());
            }
            type.getFields().stream()
                    .filter(field -> !wasHidden(field))
                    .forEach(field -> add(breaks, name + "." + field.getName(), field));
            var format = type.getClassFileFormatVersion();
            if (format.getMajorVersionNew() > format.getMajorVersionOld()) {
                breaks.add("The client needs a newer Java");
            }
        }
        return breaks;
    }

    /** japicmp also reports members that no other package could use. */
    private static boolean wasHidden(JApiHasAccessModifier element) {
        return element.getAccessModifier()
                .getOldModifier()
                .filter(access -> access.getLevel() < AccessModifier.PROTECTED.getLevel())
                .isPresent();
    }

    private static void addWithParameters(Set<String> breaks, String name, JApiBehavior behavior) {
        add(breaks, name, behavior);
        behavior.getParameters().forEach(parameter -> add(breaks, name, parameter));
    }

    private static void add(Set<String> breaks, String name, JApiCompatibility element) {
        element.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .forEach(change -> breaks.add(name + ": " + change.getType()));
    }
}
