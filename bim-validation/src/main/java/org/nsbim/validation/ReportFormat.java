package org.nsbim.validation;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** A form of reports for other programs to read. Save the text as UTF-8. */
public enum ReportFormat {
    /** An object with {@code passed} and {@code reports}. A number that is not finite is null. */
    JSON,
    /** A test suite for each report, and a test case for each check, as continuous integration servers read them. */
    JUNIT_XML;

    /** Returns the reports in this form. */
    public String text(List<Report> reports) {
        StringWriter text = new StringWriter();
        try {
            if (this == JSON) {
                json(reports, new JsonFactory().createGenerator(text).useDefaultPrettyPrinter());
            } else {
                xml(reports, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (XMLStreamException failure) {
            throw new IllegalStateException(failure);
        }
        return text + "\n";
    }

    private static void json(List<Report> reports, JsonGenerator out) throws IOException {
        out.writeStartObject();
        out.writeNumberField("format", 1);
        out.writeBooleanField("passed", reports.stream().allMatch(Report::passed));
        out.writeArrayFieldStart("reports");
        for (Report report : reports) {
            out.writeStartObject();
            out.writeStringField("kind", report.kind());
            out.writeStringField("name", report.name());
            out.writeStringField("setting", report.setting());
            out.writeStringField("level", report.level().name().toLowerCase(Locale.ROOT));
            out.writeBooleanField("passed", report.passed());
            out.writeArrayFieldStart("checks");
            for (Check check : report.checks()) {
                out.writeStartObject();
                out.writeStringField("name", check.name());
                out.writeStringField("outcome", check.outcome().name().toLowerCase(Locale.ROOT));
                number(out, "computed", check.computed());
                number(out, "exact", check.exact());
                number(out, "error", check.error());
                number(out, "limit", check.limit());
                out.writeStringField("message", check.message());
                number(out, "seconds", check.seconds());
                out.writeEndObject();
            }
            out.writeEndArray();
            out.writeEndObject();
        }
        out.writeEndArray();
        out.writeEndObject();
        out.close();
    }

    private static void number(JsonGenerator out, String name, double number) throws IOException {
        if (Double.isFinite(number)) {
            out.writeNumberField(name, number);
        } else {
            out.writeNullField(name);
        }
    }

    private static void xml(List<Report> reports, XMLStreamWriter out) throws XMLStreamException {
        out.writeStartDocument("UTF-8", "1.0");
        open(out, 0, "testsuites");
        for (Report report : reports) {
            String suite = legal(report.kind() + "." + report.name());
            open(out, 1, "testsuite");
            out.writeAttribute("name", suite);
            out.writeAttribute("tests", String.valueOf(report.checks().size()));
            out.writeAttribute(
                    "failures",
                    String.valueOf(report.checks(Check.Outcome.FAILED).size()));
            out.writeAttribute("errors", "0");
            out.writeAttribute(
                    "skipped",
                    String.valueOf(report.checks(Check.Outcome.SKIPPED).size()));
            out.writeAttribute("time", String.format(Locale.ROOT, "%.3f", report.seconds()));
            for (Check check : report.checks()) {
                open(out, 2, "testcase");
                out.writeAttribute("classname", suite);
                out.writeAttribute("name", legal(check.name()));
                out.writeAttribute("time", String.format(Locale.ROOT, "%.3f", check.seconds()));
                if (check.outcome() != Check.Outcome.PASSED) {
                    out.writeEmptyElement(check.outcome() == Check.Outcome.FAILED ? "failure" : "skipped");
                    out.writeAttribute("message", legal(check.message()));
                }
                out.writeEndElement();
            }
            out.writeEndElement();
        }
        out.writeEndDocument();
        out.close();
    }

    private static void open(XMLStreamWriter out, int depth, String element) throws XMLStreamException {
        out.writeCharacters("\n" + "  ".repeat(depth));
        out.writeStartElement(element);
    }

    /** XML cannot hold control characters, even escaped. */
    private static String legal(String text) {
        return text.replaceAll("[\\p{Cntrl}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
    }
}
