package org.netrel.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Parameter;
import org.netrel.api.Source;
import org.netrel.api.engine.Pipeline;
import org.netrel.api.engine.Step;
import org.netrel.api.measure.Measure;
import org.netrel.api.network.DefaultProbabilities;

class PipelineReaderTest {
    private static Pipeline read(String json) {
        return new PipelineReader(name -> {
                    throw new InputException("files are not allowed", "");
                })
                .read(Source.ofText("p.json", json));
    }

    @Test
    void keysBecomeArgumentsWithEveryDigit() throws IOException {
        Pipeline pipeline = read("""
                \uFEFF{"network": {"name": "n.csv", "base64": "YSxi"},
                 "steps": [{"command": "optimize", "link-p": 0.99999999999999999999, "terminals": ["a,b", 1]}]}""");

        Step step = pipeline.steps().get(0);
        assertThat(pipeline.network().open().readAllBytes())
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("a,b");
        assertThat(step.command()).isEqualTo("optimise");
        assertThat(step.arguments().get(DefaultProbabilities.LINK_P).q()).isEqualTo(1e-20);
        assertThat(step.arguments().get(Measure.TERMINALS)).containsExactly("a,b", "1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"network": {"text": ""}, "steps": [}                        | line 1
            {"network": {"text": ""}, "step": []}                        | Did you mean 'steps'
            {"network": {"text": ""}, "steps": []}                       | no steps
            {"network": {"text": ""}, "steps": [{}]}                     | 'command' of step 1
            {"network": {"file": "x"}, "steps": [{"command": "info"}]}   | not allowed
            {"network": {"base64": "?"}, "steps": [{"command": "info"}]} | Base64
            []                                                           | not a JSON object
            """)
    void aMalformedPipelineGetsAMessage(String json, String named) {
        assertThatThrownBy(() -> read(json))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("p.json", named);
    }

    @Test
    void anOptionTakesOneFileOrAList() {
        Arguments arguments = read("""
                {"network": {"text": ""}, "steps": [{"command": "info", "one": {"name": "a", "text": ""},
                 "two": [{"name": "b", "text": ""}, {"name": "c", "base64": ""}]}]}""").steps().get(0).arguments();
        assertThat(arguments.get(Parameter.inputs("one", "")))
                .extracting(Source::name)
                .containsExactly("a");
        assertThat(arguments.get(Parameter.inputs("two", "")))
                .extracting(Source::name)
                .containsExactly("b", "c");
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> read("[".repeat(100_000)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("64");
    }
}
