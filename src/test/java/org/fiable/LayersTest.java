package org.fiable;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.fiable.data.notation.Numeral;
import org.fiable.ui.model.Session;
import org.fiable.ui.model.Workspace;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.fiable");

    @Test
    void dataFlowsDownTheLayers() {
        var layers = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture();
        for (String name :
                List.of("text", "io", "stats", "data", "report", "analysis", "study", "render", "ui", "cli")) {
            layers = layers.layer(name).definedBy("org.fiable." + name + "..");
        }
        layers.whereLayer("text")
                .mayNotAccessAnyLayer()
                .whereLayer("stats")
                .mayNotAccessAnyLayer()
                .whereLayer("io")
                .mayOnlyAccessLayers("text")
                .whereLayer("report")
                .mayOnlyAccessLayers("text")
                .whereLayer("data")
                .mayOnlyAccessLayers("text", "io")
                .whereLayer("analysis")
                .mayOnlyAccessLayers("text", "data", "stats", "report")
                .whereLayer("study")
                .mayOnlyAccessLayers("text", "io", "data", "report", "analysis")
                .whereLayer("render")
                .mayOnlyAccessLayers("text", "io", "report")
                .whereLayer("ui")
                .mayOnlyAccessLayers("text", "io", "data", "report", "analysis", "study", "render")
                .whereLayer("cli")
                .mayOnlyAccessLayers("text", "io", "data", "report", "analysis", "study", "render", "ui")
                .check(SOURCE);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.fiable.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(SOURCE);
    }

    @Test
    void modelsAndControllersHoldNoControls() {
        noClasses()
                .that()
                .resideInAnyPackage("org.fiable.ui.model..", "org.fiable.ui.controller..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..", "org.fiable.ui.view..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAPackage("org.fiable.ui.model..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.fiable.ui.controller..")
                .check(SOURCE);
    }

    @Test
    void viewsChangeTheStudyOnlyThroughControllers() {
        noClasses()
                .that()
                .resideInAPackage("org.fiable.ui.view..")
                .should()
                .accessClassesThat()
                .areAssignableTo(Workspace.class)
                .orShould()
                .accessClassesThat()
                .areAssignableTo(Numeral.class)
                .check(SOURCE);
    }

    @Test
    void onlyWhatAssemblesTheWindowHoldsEveryModel() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.(Session|Workbench.*|Controllers|MainView|WorkArea)")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(Session.class)
                .check(SOURCE);
    }

    @Test
    void mathematicsTouchesNoFiles() {
        noClasses()
                .that()
                .resideInAPackage("org.fiable.stats..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio..")
                .check(SOURCE);
    }
}
