package org.fiable.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.fiable.analysis.Option;
import org.junit.jupiter.api.Test;

class StressWindowTest extends WindowCase {
    private void open(String rows) throws IOException {
        toOpen = Files.writeString(folder.resolve("table.csv"), rows.replace('|', '\n'));
        click("#start-open");
        await(() -> lookup("#reading-state").tryQuery().isPresent());
        settle();
    }

    private void pick(String list, String id) {
        choose(
                list,
                lookup(list).<Option.Choice>queryComboBox().getItems().stream()
                        .filter(choice -> choice.id().equals(id))
                        .findFirst()
                        .orElseThrow());
    }

    /** Exponential means of 800, 400, 200 and 100: load halves life, and pressure quarters it. */
    @Test
    void eachStressGetsItsLawAndItsValueInUse() throws IOException {
        open("time,load,pressure|700,1,1|900,1,1|300,2,1|500,2,1|150,1,2|250,1,2|50,2,2|150,2,2");
        click("#remedy-stresses_pooled");
        await(() -> lookup("#option-law-2").tryQuery().isPresent());
        pick("#option-law-1", "power");
        pick("#option-law-2", "power");
        assertThat(workbench.session().workspace().state().settings().text("law"))
                .isEqualTo("power;power");
        click("#option-use-1");
        write("1,000\t2");
        settle();
        assertThat(workbench.session().workspace().state().settings().text("use"))
                .isEqualTo("1000;2");
        assertThat(row("effects", "pressure")).hasSize(3);
        assertThat(row("use", "B10")).hasSize(3);
    }

    @Test
    void readingsOpenOnTheirPathsAndAThresholdGivesTheCrossings() throws IOException {
        open("unit,time,wear|A,1,1|A,2,2|A,3,3|B,1,2|B,2,4|B,3,6|C,1,0.5|C,2,1|C,3,1.5");
        assertThat(text("#counts")).isEqualTo("3 units · 9 readings");
        click("#option-threshold");
        write("10");
        settle();
        assertThat(row("crossings", "B")).contains("5.000");
    }
}
