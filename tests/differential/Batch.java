import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Assembles and runs many Jasmin files in one JVM, since starting one takes longer than most runs.
 *
 * <p>The arguments are the files. For each, this writes FILE.result, whose first line is the exit status, or
 * "refused" with the JVM's reason. The program's output follows.
 */
public class Batch {
    private static final String CLASS_NAME = "utg.mcc.bytecode.A";
    private static volatile int status;

    private static class Exit extends Error {}

    /** Each class has the same name, so each needs a loader of its own. */
    private static class Loader extends ClassLoader {
        Loader() {
            super(Batch.class.getClassLoader());
        }

        Class<?> define(byte[] bytes) {
            return defineClass(CLASS_NAME, bytes, 0, bytes.length);
        }
    }

    /** The classes call this in place of System.exit, which would end the whole batch. */
    public static void exit(int given) {
        status = given & 0xFF;
        throw new Exit();
    }

    private static byte[] assemble(Path file) throws Exception {
        String text = Files.readString(file).replace("java/lang/System/exit(", "Batch/exit(");
        jasmin.ClassFile assembler = new jasmin.ClassFile();
        assembler.readJasmin(new ByteArrayInputStream(text.getBytes()), file.toString(), false);
        if (assembler.errorCount() > 0) throw new IllegalArgumentException(file + " does not assemble");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        assembler.write(bytes);
        return bytes.toByteArray();
    }

    private static String run(byte[] bytes) throws Exception {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        System.setOut(new PrintStream(output));
        status = 0;
        try {
            new Loader().define(bytes).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } catch (LinkageError refusal) {
            return "refused\n" + refusal;
        }
        return status + "\n" + output;
    }

    public static void main(String[] files) throws Exception {
        Thread.setDefaultUncaughtExceptionHandler((thread, error) -> {
            if (error instanceof Exit) return;
            error.printStackTrace();
            System.exit(1);
        });
        for (String file : files) Files.writeString(Path.of(file + ".result"), run(assemble(Path.of(file))));
    }
}
