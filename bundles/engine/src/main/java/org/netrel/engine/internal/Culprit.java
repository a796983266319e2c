package org.netrel.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.netrel.api.Arguments;
import org.netrel.api.Names;
import org.netrel.api.estimate.Estimator;
import org.netrel.host.Installed;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/**
 * The deployed plugin that an unexpected failure came from.
 *
 * @param frame where its code was running
 * @param entry the method through which its code was entered
 */
record Culprit(Installed installed, StackTraceElement frame, String entry, Throwable failure) {
    /** The methods that every plugin of a kind is asked, whether or not it is then used. */
    private static final List<String> POLLS = List.of("preference", "fit", "extensions");

    private static final int MOST_CAUSES = 10;

    /** Searches the stack traces for a suspect's own class, then for any class of its package. */
    static Optional<Culprit> of(Throwable thrown, List<Installed> suspects) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable cause = thrown; cause != null && chain.size() < MOST_CAUSES; cause = cause.getCause()) {
            chain.add(0, cause);
        }
        return search(chain, suspects, Class::getName).or(() -> search(chain, suspects, Class::getPackageName));
    }

    private static Optional<Culprit> search(
            List<Throwable> chain, List<Installed> suspects, Function<Class<?>, String> scope) {
        for (Throwable failure : chain) {
            for (StackTraceElement frame : failure.getStackTrace()) {
                for (Installed suspect : suspects) {
                    String name = scope.apply(suspect.plugin().getClass());
                    if (lies(frame, name)) {
                        StackTraceElement outermost = Arrays.stream(failure.getStackTrace())
                                .filter(other -> lies(other, name))
                                .reduce(frame, (inner, outer) -> outer);
                        return Optional.of(new Culprit(suspect, frame, outermost.getMethodName(), failure));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static boolean lies(StackTraceElement frame, String scope) {
        String name = frame.getClassName();
        return name.equals(scope) || name.startsWith(scope + "$") || name.startsWith(scope + ".");
    }

    /** Whether the step asks the same question without it: the user did not choose it. */
    boolean isBystander(Arguments arguments) {
        if (installed.plugin() instanceof Estimator estimator) {
            return !arguments.find(Command.ESTIMATOR).equals(Optional.of(estimator.id()));
        }
        return POLLS.contains(entry);
    }

    /** Whether its jar has been removed or replaced, after which it can load no more classes. */
    boolean isGone() {
        Class<?> type = installed.plugin().getClass();
        Bundle bundle = FrameworkUtil.getBundle(type);
        BundleWiring wiring = bundle == null ? null : bundle.adapt(BundleWiring.class);
        return wiring == null || !type.getClassLoader().equals(wiring.getClassLoader());
    }

    String explanation() {
        String name =
                "The " + installed.kind() + " " + Names.quote(installed.plugin().id()) + " " + installed.version();
        return isGone()
                ? name + " was removed or replaced while in use."
                : name + " threw " + failure + " at " + frame.getFileName() + ":" + frame.getLineNumber() + ".";
    }
}
