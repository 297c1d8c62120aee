package tlm.cli.io;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Installs signal handlers. The JDK offers only {@code sun.misc.Signal} for that, and naming it causes a compiler
 * warning, so it is reached by reflection. A signal that this system does not have is ignored.
 */
final class Signals {
    /** Makes a {@code sun.misc.SignalHandler}. */
    private interface HandlerSource {
        Object make(Class<?> signalType, Class<?> handlerType) throws ReflectiveOperationException;
    }

    private Signals() {}

    /** Runs the action, on a thread of its own, for each such signal. */
    static void handle(String name, Runnable action) {
        install(name, (signalType, handlerType) -> {
            MethodHandle run =
                    MethodHandles.publicLookup().findVirtual(Runnable.class, "run", MethodType.methodType(void.class));
            return MethodHandleProxies.asInterfaceInstance(
                    handlerType, MethodHandles.dropArguments(run.bindTo(action), 0, signalType));
        });
    }

    static void restoreDefault(String name) {
        install(
                name,
                (signalType, handlerType) -> handlerType.getField("SIG_DFL").get(null));
    }

    private static void install(String name, HandlerSource source) {
        try {
            Class<?> signalType = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            Object signal = signalType.getConstructor(String.class).newInstance(name);
            signalType
                    .getMethod("handle", signalType, handlerType)
                    .invoke(null, signal, source.make(signalType, handlerType));
        } catch (ReflectiveOperationException e) {
            // The signal keeps its usual effect.
        }
    }
}
