package org.isopleth.benchmarks.studies;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.jar.Manifest;
import org.isopleth.analysis.ModelCatalog;
import org.isopleth.api.Model;

/** The models of the built bundles on the class path, without OSGi. */
public final class ClassPathModels {
    private ClassPathModels() {}

    /** The build names each component's description after its class. */
    public static ModelCatalog catalog() {
        List<Model> models = new ArrayList<>();
        try {
            for (URL url :
                    Collections.list(ClassPathModels.class.getClassLoader().getResources("META-INF/MANIFEST.MF"))) {
                for (String file : components(url).split(",")) {
                    if (file.matches("OSGI-INF/org\\.isopleth\\.(?!ui\\.).*\\.xml")) {
                        Class<?> component = Class.forName(file.substring("OSGI-INF/".length(), file.lastIndexOf('.')));
                        if (Model.class.isAssignableFrom(component)) {
                            models.add(component
                                    .asSubclass(Model.class)
                                    .getConstructor()
                                    .newInstance());
                        }
                    }
                }
            }
        } catch (IOException | ReflectiveOperationException failure) {
            throw new IllegalStateException("cannot load the built-in models", failure);
        }
        return new ModelCatalog(models);
    }

    private static String components(URL manifest) throws IOException {
        try (InputStream content = manifest.openStream()) {
            return Objects.requireNonNullElse(
                    new Manifest(content).getMainAttributes().getValue("Service-Component"), "");
        }
    }
}
