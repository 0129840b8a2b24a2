package com.example.shop;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.sarraf.client.Sarraf;
import io.sarraf.client.WebhookVerificationException;
import io.sarraf.client.WebhookVerifier;
import io.sarraf.client.http.JsonObject;
import io.sarraf.client.http.PaymentApiException;
import io.sarraf.client.model.Event;
import io.sarraf.client.model.EventType;
import io.sarraf.client.model.Payment;
import io.sarraf.client.model.PaymentStatus;
import io.sarraf.client.request.PaymentRequest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** A shop with one book. It sends the buyer to Sarraf's checkout, and ships when a signed webhook says that it is paid. */
public final class Bookshop implements AutoCloseable {
    private static final long PRICE = 15_000;
    private static final String CURRENCY = "MAD";

    private final Sarraf sarraf;
    private final WebhookVerifier webhooks;
    private final HttpServer server;

    // A real shop keeps these in its database.
    private final Map<String, String> paymentsByOrder = new ConcurrentHashMap<>();
    private final Set<String> shipped = ConcurrentHashMap.newKeySet();

    public Bookshop(Sarraf sarraf, WebhookVerifier webhooks, int port) throws IOException {
        this.sarraf = sarraf;
        this.webhooks = webhooks;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        server.createContext("/", this::handle);
        server.start();
    }

    public static void main(String[] arguments) throws IOException {
        JsonObject keys = JsonObject.parse(Files.readString(Path.of("data/sandbox.json")));
        var sarraf = Sarraf.of(URI.create(Files.readString(Path.of("data/url")).strip()), keys.text("secret_key"));
        var shop = new Bookshop(sarraf, new WebhookVerifier(keys.text("webhook_secret")), 9000);
        System.out.println("The shop is open at " + shop.url());
    }

    public URI url() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void handle(HttpExchange exchange) throws IOException {
        String route =
                exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath();
        String order = route.substring(route.lastIndexOf('/') + 1);
        try {
            if (route.equals("GET /")) {
                // The form names the order, so a double click is the same order twice.
                page(
                        exchange,
                        200,
                        "<form method=\"post\" action=\"/orders/" + UUID.randomUUID()
                                + "\"><button>Buy the atlas for 150.00 MAD</button></form>");
            } else if (route.matches("POST /orders/[0-9a-f-]{36}")) {
                buy(exchange, order);
            } else if (route.startsWith("GET /orders/") && paymentsByOrder.containsKey(order)) {
                page(exchange, 200, describe(order, paymentsByOrder.get(order)));
            } else if (route.equals("POST /webhooks")) {
                handleEvent(webhooks.verify(
                        exchange.getRequestBody().readNBytes(1 << 20), exchange.getRequestHeaders()::getFirst));
                page(exchange, 200, "Heard.");
            } else {
                page(exchange, 404, "There is no such page.");
            }
        } catch (WebhookVerificationException e) {
            page(exchange, 400, "The signature is wrong.");
        } catch (PaymentApiException e) {
            page(exchange, 503, "Payments are out of reach. Reload this page: you will not be charged twice.");
        }
    }

    private void buy(HttpExchange exchange, String order) throws IOException {
        Payment payment = sarraf.withIdempotencyKey(order)
                .payments()
                .create(PaymentRequest.of(PRICE, CURRENCY)
                        .reference(order)
                        .description("An atlas")
                        .returnUrl(url().resolve("/orders/" + order))
                        .webhookUrl(url().resolve("/webhooks")));
        paymentsByOrder.put(order, payment.id());
        exchange.getResponseHeaders().set("Location", String.valueOf(payment.checkoutUrl()));
        page(exchange, 303, "On to the checkout.");
    }

    /** Anyone can type a return URL, so the status comes from the API and not from the URL's query. */
    private String describe(String order, String paymentId) {
        PaymentStatus status = sarraf.payments().get(paymentId).status();
        return shipped.contains(order)
                ? "Paid, and on its way."
                : status.isPaid()
                        ? "Paid. We are packing it."
                        : status.hasEndedUnpaid() ? "Not paid." : "Waiting for your payment.";
    }

    /** An event can arrive twice. The set makes sure that the order ships once. */
    private void handleEvent(Event event) {
        event.payment()
                .filter(payment -> event.type() == EventType.PAYMENT_COMPLETED)
                .ifPresent(payment -> {
                    String order = payment.reference();
                    if (order != null && payment.id().equals(paymentsByOrder.get(order)) && shipped.add(order)) {
                        System.out.println("Shipping order " + order);
                    }
                });
    }

    private static void page(HttpExchange exchange, int status, String html) throws IOException {
        byte[] body = ("<!doctype html><html lang=\"en\"><title>Atlas Books</title><h1>Atlas Books</h1>" + html)
                .getBytes(UTF_8);
        try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", "text/html; charset=utf-8");
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
        }
    }
}
