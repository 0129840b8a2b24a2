package io.sarraf.backoffice.payout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.sarraf.backoffice.CsvWriter;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.text.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** A batch's pending payouts, as instructions for a bank. The ids are the same each time, so a bank can see a repeat. */
public record PayoutFiles(PayoutBatch batch, List<Payout> pending) {
    /** @throws Rejection if nothing is pending, so that what has been paid cannot be sent again */
    public static PayoutFiles of(PayoutBatch batch, List<Payout> payouts) {
        List<Payout> pending = payouts.stream()
                .filter(payout -> payout.status() == Payout.Status.PENDING)
                .toList();
        if (pending.isEmpty()) {
            throw Rejection.conflict(
                    "invalid_state",
                    "Every payout in this batch is paid or returned, so there is nothing to send to a bank.");
        }
        return new PayoutFiles(batch, pending);
    }

    public String name() {
        return (batch.livemode() ? "" : "TEST-") + bankId(batch.id());
    }

    public void writeCsv(OutputStream out, CsvWriter.Style style) throws IOException {
        try (var sheet =
                new CsvWriter(out, style, "id", "name", "iban", "amount", "currency", "merchant_id", "vendor_id")) {
            for (Payout payout : pending) {
                sheet.row(
                        payout.id(),
                        payout.name(),
                        payout.iban(),
                        payout.major(),
                        payout.currency(),
                        payout.merchantId(),
                        payout.vendor());
            }
        }
    }

    /** ISO 20022 pain.001.001.03. */
    public void writePain001(OutputStream out) throws IOException {
        try {
            XMLStreamWriter xml =
                    XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(new OutputStreamWriter(out, UTF_8));
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("Document");
            xml.writeDefaultNamespace("urn:iso:std:iso:20022:tech:xsd:pain.001.001.03");
            xml.writeStartElement("CstmrCdtTrfInitn");
            xml.writeStartElement("GrpHdr");
            leaf(xml, "MsgId", bankId(batch.id()));
            leaf(
                    xml,
                    "CreDtTm",
                    batch.createdAt().truncatedTo(ChronoUnit.SECONDS).toString());
            sums(xml);
            leaf(xml, "InitgPty/Nm", bankName(batch.debtor().name()));
            xml.writeEndElement();
            xml.writeStartElement("PmtInf");
            leaf(xml, "PmtInfId", bankId(batch.id()));
            leaf(xml, "PmtMtd", "TRF");
            sums(xml);
            leaf(
                    xml,
                    "ReqdExctnDt",
                    LocalDate.ofInstant(batch.createdAt(), ZoneOffset.UTC).toString());
            leaf(xml, "Dbtr/Nm", bankName(batch.debtor().name()));
            leaf(xml, "DbtrAcct/Id/IBAN", batch.debtor().iban());
            leaf(
                    xml,
                    batch.debtor().bic() == null ? "DbtrAgt/FinInstnId/Othr/Id" : "DbtrAgt/FinInstnId/BIC",
                    requireNonNullElse(batch.debtor().bic(), "NOTPROVIDED"));
            for (Payout payout : pending) {
                transfer(xml, payout);
            }
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private void sums(XMLStreamWriter xml) throws XMLStreamException {
        leaf(xml, "NbOfTxs", Integer.toString(pending.size()));
        leaf(
                xml,
                "CtrlSum",
                pending.stream()
                        .map(Payout::major)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .toPlainString());
    }

    private static void transfer(XMLStreamWriter xml, Payout payout) throws XMLStreamException {
        xml.writeStartElement("CdtTrfTxInf");
        leaf(xml, "PmtId/EndToEndId", bankId(payout.id()));
        xml.writeStartElement("Amt");
        xml.writeStartElement("InstdAmt");
        xml.writeAttribute("Ccy", payout.currency());
        xml.writeCharacters(payout.major().toPlainString());
        xml.writeEndElement();
        xml.writeEndElement();
        leaf(xml, "Cdtr/Nm", bankName(payout.name()));
        leaf(xml, "CdtrAcct/Id/IBAN", payout.iban());
        leaf(xml, "RmtInf/Ustrd", (payout.livemode() ? "Payout " : "TEST payout, do not pay ") + bankId(payout.id()));
        xml.writeEndElement();
    }

    private static void leaf(XMLStreamWriter xml, String path, String text) throws XMLStreamException {
        List<String> names = List.of(path.split("/"));
        for (String name : names) {
            xml.writeStartElement(name);
        }
        xml.writeCharacters(text);
        for (int depth = 0; depth < names.size(); depth++) {
            xml.writeEndElement();
        }
    }

    /** Many banks refuse an underscore. */
    private static String bankId(String id) {
        return id.replace('_', '-');
    }

    private static String bankName(String name) {
        return Text.cut(name.replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]", " "), 70);
    }
}
