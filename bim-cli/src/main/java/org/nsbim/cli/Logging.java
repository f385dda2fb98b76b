package org.nsbim.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.util.Locale;

/**
 * Sends logs to standard error, from the level that the environment variable {@code BIM_LOG} names or else from
 * warnings up. It is code rather than XML because parsing the XML would slow every start.
 */
public final class Logging extends ContextAwareBase implements Configurator {
    /** Called by Logback's service loader. */
    public Logging() {}

    @Override
    public ExecutionStatus configure(LoggerContext context) {
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                System.err.println(ProgressLine.eraser(ProgressLine.terminalColumns())
                        + event.getLevel().toString().toLowerCase(Locale.ROOT) + ": "
                        + Printable.of(event.getFormattedMessage()
                                + (event.getThrowableProxy() == null
                                        ? ""
                                        : " (" + event.getThrowableProxy().getMessage() + ")")));
            }
        };
        appender.setContext(context);
        appender.start();
        Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
        root.setLevel(Level.toLevel(System.getenv("BIM_LOG"), Level.WARN));
        root.addAppender(appender);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }
}
