package org.nsbim.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class ReportFormatTest {
    private static final String NAME = "<a & \"ψ\">";
    private static final Report REPORT = new Report(
            "kernel",
            NAME,
            "",
            Level.QUICK,
            List.of(
                    new Check("good", Check.Outcome.PASSED, 1.25, 1.5, 0.1, 0.2, "", 1),
                    new Check("bad", Check.Outcome.FAILED, Double.NaN, 0, Double.POSITIVE_INFINITY, 1, "x\0<y>", 1)));

    @Test
    void xmlKeepsTextAsText() throws Exception {
        Document document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(ReportFormat.JUNIT_XML.text(List.of(REPORT)))));
        Element suite = (Element) document.getElementsByTagName("testsuite").item(0);
        assertThat(suite.getAttribute("name")).isEqualTo("kernel." + NAME);
        assertThat(suite.getAttribute("failures")).isEqualTo("1");
        assertThat(((Element) suite.getElementsByTagName("failure").item(0)).getAttribute("message"))
                .isEqualTo("x <y>");
    }

    @Test
    void jsonHasNullForWhatIsNotFinite() throws Exception {
        List<String> tokens = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser(ReportFormat.JSON.text(List.of(REPORT)))) {
            while (parser.nextToken() != null) {
                tokens.add(parser.getText());
            }
        }
        assertThat(tokens)
                .containsSequence("passed", "false")
                .containsSequence("name", NAME)
                .containsSequence("error", "null");
    }

    @Test
    void theTableHasComputedBesideExact() {
        assertThat(REPORT.table())
                .containsPattern("good +1.25000 +1.50000")
                .contains("FAIL bad: x", "1 passed, 1 failed");
    }
}
