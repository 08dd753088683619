package org.isopleth.cli.internal;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.isopleth.analysis.ModelCatalog;
import org.isopleth.analysis.PluginException;
import org.isopleth.analysis.StudyException;
import org.isopleth.api.InputException;
import org.isopleth.api.Model;
import org.isopleth.branding.Brand;
import org.isopleth.runtime.Installation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. A command is a class among {@link #COMMANDS}, and gets this as its {@code @ParentCommand}. */
@Command(
        name = "isopleth",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Isopleth.Release.class,
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nExit status: 0 done, 2 the input is at fault, 1 the program is.")
public final class Isopleth {
    static final int DONE = 0;
    static final int PROGRAM_FAULT = 1;
    static final int INPUT_FAULT = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            CheckCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            TemplateCommand.class,
            CompareCommand.class,
            EffectsCommand.class,
            DominoCommand.class,
            TreeCommand.class,
            LibraryCommand.class,
            TrialsCommand.class,
            ModelsCommand.class,
            PluginsCommand.class,
            BrandCommand.class,
            SchemaCommand.class,
            IdeCommand.class,
            CommandLine.HelpCommand.class);

    private final List<Model> models;
    private final PrintStream out;
    private final PrintStream err;

    private Isopleth(List<Model> models, PrintStream out, PrintStream err) {
        this.models = models;
        this.out = out;
        this.err = err;
    }

    /** Runs one command, and returns its exit status. */
    public static int execute(List<Model> models, String[] args, PrintStream out, PrintStream err) {
        Isopleth isopleth = new Isopleth(models, out, err);
        try {
            CommandLine commands =
                    new CommandLine(isopleth).setCommandName(Brand.current().launcher());
            // Given a bare class, picocli would skip the transformer that adds a command's further options.
            neededFor(args).forEach(command -> commands.addSubcommand(new CommandLine(command)));
            commands.getCommandSpec()
                    .usageMessage()
                    .description(Brand.current().about().replace("%", "%%"));
            return commands.setExpandAtFiles(false)
                    .setOut(new PrintWriter(out, true, StandardCharsets.UTF_8))
                    .setErr(new PrintWriter(err, true, StandardCharsets.UTF_8))
                    .setParameterExceptionHandler((mistake, unused) -> misused(mistake))
                    .setExecutionExceptionHandler((failure, command, parsed) -> isopleth.failed(failure))
                    .execute(args);
        } catch (OutOfMemoryError full) {
            err.println(speaker() + "out of memory: use a coarser grid or resolution, or give Java more memory");
            return PROGRAM_FAULT;
        }
    }

    /** Reading a command's options is slow, and only help and mistakes need those of all. */
    private static List<Class<?>> neededFor(String[] args) {
        return COMMANDS.stream()
                .filter(command -> command != CommandLine.HelpCommand.class && args.length > 0)
                .filter(command -> command.getAnnotation(Command.class).name().equals(args[0]))
                .findFirst()
                .<List<Class<?>>>map(List::of)
                .orElse(COMMANDS);
    }

    /** What a message begins with. */
    static String speaker() {
        return Brand.current().launcher() + ": ";
    }

    ModelCatalog catalog() {
        return new ModelCatalog(models);
    }

    PrintStream out() {
        return out;
    }

    PrintStream err() {
        return err;
    }

    private static int misused(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        command.getErr().println(speaker() + mistake.getMessage());
        if (!UnmatchedArgumentException.printSuggestions(mistake, command.getErr())) {
            command.usage(command.getErr());
        }
        command.getErr().flush();
        return INPUT_FAULT;
    }

    private int failed(Exception failure) {
        if (failure instanceof StudyException) {
            err.println(failure.getMessage());
            return INPUT_FAULT;
        }
        if (failure instanceof InputException) {
            err.println(speaker() + failure.getMessage());
            return INPUT_FAULT;
        }
        if (failure instanceof PluginException) {
            err.println(speaker() + failure.getMessage());
            whereThrown(failure.getCause());
        } else {
            err.print(speaker() + "internal error: ");
            failure.printStackTrace(err);
        }
        return PROGRAM_FAULT;
    }

    /** Enough for the plug-in's author, without burying the message. */
    private void whereThrown(Throwable cause) {
        if (cause != null && cause.getStackTrace().length > 0) {
            err.println("  (thrown in " + cause.getStackTrace()[0] + ")");
        }
    }

    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return Installation.release().toArray(String[]::new);
        }
    }
}
