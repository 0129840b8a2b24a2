openapi: 3.1.0
info:
  title: Sarraf
  version: '1'
  license: {name: Apache-2.0, identifier: Apache-2.0}
  description: |
    Send your secret key as `Authorization: Bearer sk_test_…`. The sandbox's keys are in `sandbox.json`, in the
    server's data folder; press **Authorize** to try the requests on this page.

    * Amounts are whole numbers of the currency's minor unit: 15000 MAD is 150.00, and 15000 LYD is 15.000.
    * A decline is an outcome and not an error: the answer is 201 with `status: "failed"`.
    * Send an `Idempotency-Key` with each POST, and repeat the request until you get an answer. It takes effect once.
    * The compatible APIs under `/compat` copy other gateways' APIs. The manual describes them.
    * A field that Sarraf does not know is refused. Answers may gain fields and enum values, so ignore those that you
      do not know.
servers:
  - url: /
security:
  - secretKey: []
tags:
  - {name: Payments}
  - {name: Payment links}
  - {name: Customers}
  - {name: Mandates}
  - {name: Vendors}
  - {name: Risk}
  - {name: Ledger}
  - {name: Disputes}
  - {name: Reconciliation}
  - {name: Webhooks}
  - {name: Sandbox, description: For test keys only.}
  - {name: Compatible APIs}
  - {name: Admin, description: For the operator.}
paths:
  /v1/payments:
    post:
      operationId: createPayment
      tags: [Payments]
      summary: Create a payment
      description: >-
        The status `processing` means that the outcome is not known yet. Do not pay again. Sarraf finds out the outcome
        and sends an event.
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/PaymentRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Payment'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: listPayments
      tags: [Payments]
      summary: List payments
      parameters:
        - {name: q, in: query, schema: {type: string}, description: 'An id, a reference, a rail''s reference, an email address, or the last four digits of a card or account.'}
        - {name: status, in: query, schema: {$ref: '#/components/schemas/PaymentStatus'}}
        - {name: reference, in: query, schema: {type: string}}
        - {name: amount, in: query, schema: {type: integer, format: int64}}
        - {name: currency, in: query, schema: {type: string}}
        - {name: customer, in: query, schema: {type: string}}
        - {name: created_from, in: query, schema: {type: string},
            description: An RFC 3339 time or a UTC date. The range includes it.}
        - {name: created_to, in: query, schema: {type: string},
            description: An RFC 3339 time or a UTC date. The range includes it.}
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/PaymentList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/payments/{id}:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: getPayment
      tags: [Payments]
      summary: Get a payment with its history
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Payment'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/payments/{id}/capture:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: capturePayment
      tags: [Payments]
      summary: Capture a hold
      description: >-
        You can capture once, and the rest of the hold is released. If the bank declines, the payment stays `authorized`
        with a `failure`. If the bank does not answer, `capture_pending` is true until the outcome is known.
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/CaptureRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Payment'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/payments/{id}/cancel:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: cancelPayment
      tags: [Payments]
      summary: Void a hold or end an unpaid payment
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Payment'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/payments/{id}/refunds:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: createRefund
      tags: [Payments]
      summary: Refund all or part of a payment
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/RefundRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Refund'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: listRefunds
      tags: [Payments]
      summary: List a payment's refunds
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/RefundList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/tokens:
    post:
      operationId: createToken
      tags: [Payments]
      summary: Turn a card into a single-use token
      description: >-
        Use the publishable key, from any origin, or the secret key. A token lasts 15 minutes.
      security: [{publishableKey: []}, {secretKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/TokenRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Token'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/payment-links:
    post:
      operationId: createPaymentLink
      tags: [Payment links]
      summary: Create a link
      description: >-
        Sarraf creates a separate payment, with these fields, for each payer who uses the link.
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/PaymentLinkRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/PaymentLink'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: listPaymentLinks
      tags: [Payment links]
      summary: List links
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/PaymentLinkList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/payment-links/{id}:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: getPaymentLink
      tags: [Payment links]
      summary: Get a link
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/PaymentLink'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    patch:
      operationId: updatePaymentLink
      tags: [Payment links]
      summary: Switch a link off or on
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/PaymentLinkUpdate'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/PaymentLink'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/customers:
    post:
      operationId: createCustomer
      tags: [Customers]
      summary: Create a customer
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/CustomerRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Customer'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: listCustomers
      tags: [Customers]
      summary: List customers
      parameters:
        - {name: email, in: query, schema: {type: string}}
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/CustomerList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/customers/{id}:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: getCustomer
      tags: [Customers]
      summary: Get a customer
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Customer'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    patch:
      operationId: updateCustomer
      tags: [Customers]
      summary: Change a customer
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/CustomerRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Customer'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    delete:
      operationId: deleteCustomer
      tags: [Customers]
      summary: Delete a customer and erase their cards
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Deleted'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/customers/{id}/payment-methods:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: attachPaymentMethod
      tags: [Customers]
      summary: Save a card for a customer
      description: >-
        The bank is asked to verify the card for a zero amount. If it declines, the answer is 402 with a failure code,
        and nothing is saved.
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/SaveCardRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/SavedCard'}}}
        '202':
          description: The bank has not answered yet. The card will appear under this id if it approves.
          content: {application/json: {schema: {$ref: '#/components/schemas/SavedCard'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: listCustomerPaymentMethods
      tags: [Customers]
      summary: List a customer's cards
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/SavedCardList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/customers/{id}/payment-methods/{method_id}:
    parameters: [{$ref: '#/components/parameters/Id'}]
    delete:
      operationId: deleteCustomerPaymentMethod
      tags: [Customers]
      summary: Erase one of a customer's cards
      parameters:
        - {name: method_id, in: path, required: true, schema: {type: string}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Deleted'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/payment-methods:
    post:
      operationId: createPaymentMethod
      tags: [Customers]
      summary: Save a card without a customer
      description: >-
        The bank is asked to verify the card for a zero amount. If it declines, the answer is 402 with a failure code,
        and nothing is saved.
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/SaveCardRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/SavedCard'}}}
        '202':
          description: The bank has not answered yet. The card will appear under this id if it approves.
          content: {application/json: {schema: {$ref: '#/components/schemas/SavedCard'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: listPaymentMethods
      tags: [Customers]
      summary: List saved cards
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/SavedCardList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/payment-methods/{id}:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: getPaymentMethod
      tags: [Customers]
      summary: Get a saved card
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/SavedCard'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    delete:
      operationId: deletePaymentMethod
      tags: [Customers]
      summary: Erase a saved card, and cancel its mandates
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Deleted'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/mandates:
    post:
      operationId: createMandate
      tags: [Mandates]
      summary: Create a mandate
      description: >-
        Send the payer to its consent_url.
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/MandateRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Mandate'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: listMandates
      tags: [Mandates]
      summary: List mandates
      parameters:
        - {name: status, in: query, schema: {$ref: '#/components/schemas/MandateStatus'}}
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/MandateList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/mandates/{id}:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: getMandate
      tags: [Mandates]
      summary: Get a mandate
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Mandate'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/mandates/{id}/charges:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: chargeMandate
      tags: [Mandates]
      summary: Charge a mandate
      description: >-
        A charge is a payment. Sarraf refuses it with 409 if it is over the mandate's limit, or if its period has
        already been charged.
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/ChargeRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Payment'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: listMandateCharges
      tags: [Mandates]
      summary: List a mandate's charges
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/PaymentList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/mandates/{id}/cancel:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: cancelMandate
      tags: [Mandates]
      summary: Cancel a mandate
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Mandate'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/vendors:
    post:
      operationId: createVendor
      tags: [Vendors]
      summary: Create a vendor
      description: >-
        `name` is required.
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/VendorRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Vendor'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: listVendors
      tags: [Vendors]
      summary: List vendors
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/VendorList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/vendors/{id}:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: getVendor
      tags: [Vendors]
      summary: Get a vendor
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Vendor'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    patch:
      operationId: updateVendor
      tags: [Vendors]
      summary: Change a vendor
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/VendorRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Vendor'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/vendors/{id}/balance:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: getVendorBalance
      tags: [Vendors]
      summary: Get a vendor's balance in each currency
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Balances'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/risk/settings:
    get:
      operationId: getRiskSettings
      tags: [Risk]
      summary: Get the fraud thresholds
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/RiskSettings'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    patch:
      operationId: updateRiskSettings
      tags: [Risk]
      summary: Change the fraud thresholds
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/RiskSettings'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/RiskSettings'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/risk/blocks:
    post:
      operationId: createBlock
      tags: [Risk]
      summary: Block a card, BIN, email or IP address
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/BlockRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Block'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: listBlocks
      tags: [Risk]
      summary: List the blocks
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/BlockList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/risk/blocks/{id}:
    parameters: [{$ref: '#/components/parameters/Id'}]
    delete:
      operationId: deleteBlock
      tags: [Risk]
      summary: Remove a block
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Deleted'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/balance:
    get:
      operationId: getBalance
      tags: [Ledger]
      summary: Get the balance in each currency
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Balances'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/ledger/entries:
    get:
      operationId: listLedgerEntries
      tags: [Ledger]
      summary: List ledger entries
      parameters:
        - {name: payment_id, in: query, schema: {type: string}}
        - {name: currency, in: query, schema: {type: string}}
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/LedgerEntryList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/webhook-endpoints:
    post:
      operationId: createWebhookEndpoint
      tags: [Webhooks]
      summary: Add an endpoint
      description: >-
        `url` is required. The answer has the signing `secret`, which is not shown again.
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/WebhookEndpointRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/WebhookEndpoint'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: listWebhookEndpoints
      tags: [Webhooks]
      summary: List endpoints
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/WebhookEndpointList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/webhook-endpoints/{id}:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: getWebhookEndpoint
      tags: [Webhooks]
      summary: Get an endpoint
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/WebhookEndpoint'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    patch:
      operationId: updateWebhookEndpoint
      tags: [Webhooks]
      summary: Change an endpoint
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/WebhookEndpointRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/WebhookEndpoint'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    delete:
      operationId: deleteWebhookEndpoint
      tags: [Webhooks]
      summary: Delete an endpoint
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Deleted'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/webhook-endpoints/{id}/rotate-secret:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: rotateEndpointSecret
      tags: [Webhooks]
      summary: Replace an endpoint's secret
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/RotationRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/RotatedSecret'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/webhook-secret/rotate:
    post:
      operationId: rotateWebhookSecret
      tags: [Webhooks]
      summary: Replace the secret that signs webhooks to a payment's own webhook_url
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/RotationRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/RotatedSecret'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/events:
    get:
      operationId: listEvents
      tags: [Webhooks]
      summary: List events
      parameters:
        - {name: type, in: query, schema: {$ref: '#/components/schemas/EventType'}}
        - {name: object_id, in: query, schema: {type: string}, description: 'The id of a payment or a mandate.'}
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/EventList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/events/{id}:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: getEvent
      tags: [Webhooks]
      summary: Get an event
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Event'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/events/{id}/deliveries:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: listDeliveries
      tags: [Webhooks]
      summary: List every try at delivering an event
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/DeliveryList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/events/{id}/resend:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: resendEvent
      tags: [Webhooks]
      summary: Send an event again
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/ResendRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Event'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/test/clock:
    get:
      operationId: getTestClock
      tags: [Sandbox]
      summary: Read the test clock
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/TestClock'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    post:
      operationId: advanceTestClock
      tags: [Sandbox]
      summary: Move the test clock forward
      description: >-
        Within seconds, Sarraf does the work that has become due for this merchant. The clock never goes back.
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/TestClockRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/TestClock'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/test/payments/{id}/complete:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: completeTestPayment
      tags: [Sandbox]
      summary: Play the payer and the bank
      description: >-
        Completes the attempt that is waiting, or creates one if the payer has not started any. If you approve an
        attempt that has expired or been replaced, Sarraf treats it as a late success and returns the money.
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/CompleteRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Payment'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/test/mandates/{id}/complete:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: completeTestMandate
      tags: [Sandbox]
      summary: Play the payer on a mandate's consent page
      description: >-
        After a decline, the mandate still waits for consent, because the payer may try again.
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/CompleteRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Mandate'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/terminals:
    get:
      operationId: listTerminals
      tags: [Compatible APIs]
      summary: List terminals
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/TerminalList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/terminals/{terminal}:
    put:
      operationId: setTerminal
      tags: [Compatible APIs]
      summary: Create or replace a terminal
      parameters:
        - {name: terminal, in: path, required: true, schema: {type: string}}
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/TerminalRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Terminal'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/encryption-key:
    get:
      operationId: getEncryptionKey
      tags: [Compatible APIs]
      summary: Get the key with which card fields are encrypted
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/EncryptionKey'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    patch:
      operationId: updateEncryptionKey
      tags: [Compatible APIs]
      summary: Choose the padding of encrypted card fields
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/EncryptionKeyRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/EncryptionKey'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/request-signing:
    post:
      operationId: startRequestSigning
      tags: [Compatible APIs]
      summary: Create or rotate the secret that signs PayNow requests
      description: >-
        After this call, every request to the PayNow API must be signed.
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/RotationRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/RequestSigning'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    delete:
      operationId: stopRequestSigning
      tags: [Compatible APIs]
      summary: Stop requiring signatures
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/RequestSigning'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants:
    post:
      operationId: createMerchant
      tags: [Admin]
      summary: Create a merchant
      description: >-
        `name` is required. The answer has the keys of both modes, which are not shown again.
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/MerchantRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Merchant'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: listMerchants
      tags: [Admin]
      summary: List merchants
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/MerchantList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: getMerchant
      tags: [Admin]
      summary: Get a merchant
      security: [{adminKey: []}]
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Merchant'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    patch:
      operationId: updateMerchant
      tags: [Admin]
      summary: Change a merchant
      description: >-
        Each field that you give replaces the whole of its old value. New fees apply to new payments only.
      security: [{adminKey: []}]
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/MerchantRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Merchant'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}/branding:
    parameters: [{$ref: '#/components/parameters/Id'}]
    put:
      operationId: setBranding
      tags: [Admin]
      summary: Set the colour and logo on a merchant's pages
      description: >-
        If you leave out the colour, Sarraf removes it. It also removes a logo that you leave out, unless you send
        `keep_logo`.
      security: [{adminKey: []}]
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/BrandingRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Merchant'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}/accounts:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: getMerchantAccounts
      tags: [Admin]
      summary: List a merchant's bank accounts
      security: [{adminKey: []}]
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/MerchantAccounts'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    put:
      operationId: setMerchantAccounts
      tags: [Admin]
      summary: Set a merchant's bank accounts
      description: >-
        The list for each mode that you give replaces the old list. The first account in a currency is the default for
        that currency.
      security: [{adminKey: []}]
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/MerchantAccounts'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/MerchantAccounts'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}/keys:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: createKey
      tags: [Admin]
      summary: Issue a key
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/KeyRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Key'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: listKeys
      tags: [Admin]
      summary: List a merchant's keys
      security: [{adminKey: []}]
      parameters:
        - {name: mode, in: query, schema: {type: string, enum: [test, live]}}
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/KeyList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}/keys/{key_id}/rotate:
    parameters: [{$ref: '#/components/parameters/Id'}, {$ref: '#/components/parameters/KeyId'}]
    post:
      operationId: rotateKey
      tags: [Admin]
      summary: Replace a key
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/RotationRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Key'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}/keys/{key_id}/revoke:
    parameters: [{$ref: '#/components/parameters/Id'}, {$ref: '#/components/parameters/KeyId'}]
    post:
      operationId: revokeKey
      tags: [Admin]
      summary: Revoke a key
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Key'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}/rails:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: createRail
      tags: [Admin]
      summary: Connect a merchant to a rail
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/RailRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Rail'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: listRails
      tags: [Admin]
      summary: List a merchant's rails
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/RailList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}/rails/{rail_id}:
    parameters: [{$ref: '#/components/parameters/Id'}, {$ref: '#/components/parameters/RailId'}]
    get:
      operationId: getRail
      tags: [Admin]
      summary: Get a rail
      security: [{adminKey: []}]
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Rail'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    patch:
      operationId: updateRail
      tags: [Admin]
      summary: Change a rail, or switch it off
      description: >-
        You cannot delete a rail, because its payments may still need refunds.
      security: [{adminKey: []}]
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/RailUpdate'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Rail'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/keys:
    get:
      operationId: listAdminKeys
      tags: [Admin]
      summary: List admin keys
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/KeyList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/keys/{key_id}/rotate:
    parameters: [{$ref: '#/components/parameters/KeyId'}]
    post:
      operationId: rotateAdminKey
      tags: [Admin]
      summary: Replace an admin key
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/RotationRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Key'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/vault:
    get:
      operationId: getVault
      tags: [Admin]
      summary: Get the progress of a key rotation
      security: [{adminKey: []}]
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/VaultStatus'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/vault/rotate:
    post:
      operationId: rotateVault
      tags: [Admin]
      summary: Replace the key that encrypts cards and secrets
      description: >-
        Stored values are encrypted again in the background, and the old key is then destroyed.
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/VaultStatus'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/account:
    get:
      operationId: getAccount
      tags: [Ledger]
      summary: Get the merchant and mode of this key
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/KeyHolder'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/statistics:
    get:
      operationId: getStatistics
      tags: [Ledger]
      summary: Get volume, success and failure by day
      parameters:
        - {name: days, in: query, schema: {type: integer, minimum: 1, maximum: 366, default: 30}}
        - {name: to, in: query, schema: {type: string, format: date},
            description: The last day to include. The default is today.}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Statistics'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/exports/payments.csv:
    get:
      operationId: exportPayments
      tags: [Payments]
      summary: Export payments as CSV
      parameters:
        - {name: q, in: query, schema: {type: string}, description: 'An id, a reference, a rail''s reference, an email address, or the last four digits of a card or account.'}
        - {name: status, in: query, schema: {$ref: '#/components/schemas/PaymentStatus'}}
        - {name: reference, in: query, schema: {type: string}}
        - {name: amount, in: query, schema: {type: integer, format: int64}}
        - {name: currency, in: query, schema: {type: string}}
        - {name: customer, in: query, schema: {type: string}}
        - {name: created_from, in: query, schema: {type: string},
            description: An RFC 3339 time or a UTC date. The range includes it.}
        - {name: created_to, in: query, schema: {type: string},
            description: An RFC 3339 time or a UTC date. The range includes it.}
        - {name: style, in: query, schema: {type: string, enum: [comma, semicolon]}, description: 'With semicolons, amounts have decimal commas.'}
      responses:
        '200':
          description: OK.
          content: {text/csv: {schema: {type: string, format: binary}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/adjustments:
    get:
      operationId: listAdjustments
      tags: [Ledger]
      summary: List the operator's adjustments to your balance
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/AdjustmentList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/payouts:
    get:
      operationId: listPayouts
      tags: [Ledger]
      summary: List payouts
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/PayoutList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/payouts/{id}:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: getPayout
      tags: [Ledger]
      summary: Get a payout
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Payout'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/disputes:
    get:
      operationId: listDisputes
      tags: [Disputes]
      summary: List disputes
      parameters:
        - {name: status, in: query, schema: {$ref: '#/components/schemas/DisputeStatus'}}
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/DisputeList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/disputes/{id}:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: getDispute
      tags: [Disputes]
      summary: Get a dispute with its evidence
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Dispute'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/disputes/{id}/evidence:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: giveEvidence
      tags: [Disputes]
      summary: Give or replace your statement
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/EvidenceRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Dispute'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/disputes/{id}/accept:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: acceptDispute
      tags: [Disputes]
      summary: Accept the loss of a dispute
      description: >-
        Refused with `operator_must_decide` if refunds leave you with less than the disputed amount.
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Dispute'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/disputes/{id}/files:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: addDisputeFile
      tags: [Disputes]
      summary: Add a file of up to 5 MB
      parameters:
        - {name: name, in: query, required: true, schema: {type: string}}
      requestBody:
        required: true
        content: {application/octet-stream: {schema: {type: string, format: binary}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Dispute'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/disputes/{id}/files/{file_id}:
    parameters: [{$ref: '#/components/parameters/Id'}, {name: file_id, in: path, required: true, schema: {type: string}}]
    get:
      operationId: getDisputeFile
      tags: [Disputes]
      summary: Download a file
      responses:
        '200':
          description: OK.
          content: {application/octet-stream: {schema: {type: string, format: binary}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/test/payments/{id}/dispute:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: openTestDispute
      tags: [Sandbox]
      summary: Open a dispute
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/DisputeRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Dispute'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/test/disputes/{id}/close:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: closeTestDispute
      tags: [Sandbox]
      summary: Decide a dispute
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/VerdictRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Dispute'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/disputes:
    get:
      operationId: listAllDisputes
      tags: [Admin]
      summary: List every merchant's disputes
      security: [{adminKey: []}]
      parameters:
        - {name: status, in: query, schema: {$ref: '#/components/schemas/DisputeStatus'}}
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/DisputeList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}/payments/{payment_id}/disputes:
    parameters: [{$ref: '#/components/parameters/Id'}, {name: payment_id, in: path, required: true, schema: {type: string}}]
    post:
      operationId: openDispute
      tags: [Admin]
      summary: Open a dispute
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/DisputeRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Dispute'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}/disputes/{dispute_id}/close:
    parameters: [{$ref: '#/components/parameters/Id'}, {name: dispute_id, in: path, required: true, schema: {type: string}}]
    post:
      operationId: closeDispute
      tags: [Admin]
      summary: Record the bank's decision on a dispute
      description: >-
        A lost dispute can still be closed as `won`, when the bank reverses its decision.
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/VerdictRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Dispute'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/reconciliations:
    post:
      operationId: createReconciliation
      tags: [Reconciliation]
      summary: Check a settlement file
      description: >-
        The body is a CSV or xlsx file of up to 200 MB and 2,000,000 lines. If you upload the same file again, Sarraf
        checks it again under the same id.
      parameters:
        - {name: reference_column, in: query, schema: {type: string}, description: 'The file''s own heading for the reference.'}
        - {name: amount_column, in: query, schema: {type: string}, description: 'The file''s own heading for the amount.'}
        - {name: currency_column, in: query, schema: {type: string}, description: 'The file''s own heading for the currency.'}
        - {name: date_column, in: query, schema: {type: string}, description: 'The file''s own heading for the date.'}
        - {name: type_column, in: query, schema: {type: string}, description: 'The file''s own heading for the type.'}
        - {name: fee_column, in: query, schema: {type: string}, description: 'The file''s own heading for the fee.'}
        - {name: currency, in: query, schema: {type: string},
            description: 'The currency of every line, for a file that has no currency column.'}
        - {name: decimal, in: query, schema: {type: string, enum: [point, comma]}, description: 'The decimal mark: point or comma.'}
        - {name: date_order, in: query, schema: {type: string, enum: [dmy, mdy]},
            description: 'The order of day and month in dates: dmy or mdy.'}
        - {name: encoding, in: query, schema: {type: string},
            description: 'The file''s text encoding, such as windows-1256.'}
        - {name: from, in: query, schema: {type: string, format: date}, description: 'The first day that the file covers.'}
        - {name: to, in: query, schema: {type: string, format: date}, description: The last day that the file covers.}
        - {name: rail, in: query, schema: {type: string},
            description: The id of the rail whose payments the file should contain.}
        - {name: name, in: query, schema: {type: string}}
      requestBody:
        required: true
        content: {application/octet-stream: {schema: {type: string, format: binary}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Reconciliation'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: listReconciliations
      tags: [Reconciliation]
      summary: List reconciliations
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/ReconciliationList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/reconciliations/{id}:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: getReconciliation
      tags: [Reconciliation]
      summary: Get a reconciliation's counts and progress
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Reconciliation'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /v1/reconciliations/{id}/lines:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: listReconciliationLines
      tags: [Reconciliation]
      summary: List a reconciliation's results, in the file's order
      parameters:
        - {name: result, in: query, schema: {$ref: '#/components/schemas/LineResult'}}
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/ReconciliationLineList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/reconciliations:
    post:
      operationId: createOperatorReconciliation
      tags: [Admin]
      summary: Check a settlement file
      description: >-
        The body is a CSV or xlsx file of up to 200 MB and 2,000,000 lines. If you upload the same file again, Sarraf
        checks it again under the same id.
      security: [{adminKey: []}]
      parameters:
        - {name: mode, in: query, schema: {type: string, enum: [test, live]}, description: The default is live.}
        - {name: reference_column, in: query, schema: {type: string}, description: 'The file''s own heading for the reference.'}
        - {name: amount_column, in: query, schema: {type: string}, description: 'The file''s own heading for the amount.'}
        - {name: currency_column, in: query, schema: {type: string}, description: 'The file''s own heading for the currency.'}
        - {name: date_column, in: query, schema: {type: string}, description: 'The file''s own heading for the date.'}
        - {name: type_column, in: query, schema: {type: string}, description: 'The file''s own heading for the type.'}
        - {name: fee_column, in: query, schema: {type: string}, description: 'The file''s own heading for the fee.'}
        - {name: currency, in: query, schema: {type: string},
            description: 'The currency of every line, for a file that has no currency column.'}
        - {name: decimal, in: query, schema: {type: string, enum: [point, comma]}, description: 'The decimal mark: point or comma.'}
        - {name: date_order, in: query, schema: {type: string, enum: [dmy, mdy]},
            description: 'The order of day and month in dates: dmy or mdy.'}
        - {name: encoding, in: query, schema: {type: string},
            description: 'The file''s text encoding, such as windows-1256.'}
        - {name: from, in: query, schema: {type: string, format: date}, description: 'The first day that the file covers.'}
        - {name: to, in: query, schema: {type: string, format: date}, description: The last day that the file covers.}
        - {name: rail, in: query, schema: {type: string},
            description: The id of the rail whose payments the file should contain.}
        - {name: name, in: query, schema: {type: string}}
      requestBody:
        required: true
        content: {application/octet-stream: {schema: {type: string, format: binary}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Reconciliation'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: listOperatorReconciliations
      tags: [Admin]
      summary: List reconciliations
      security: [{adminKey: []}]
      parameters:
        - {name: mode, in: query, schema: {type: string, enum: [test, live]}, description: The default is live.}
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/ReconciliationList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/reconciliations/{id}:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: getOperatorReconciliation
      tags: [Admin]
      summary: Get a reconciliation's counts and progress
      security: [{adminKey: []}]
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Reconciliation'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/reconciliations/{id}/lines:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: listOperatorReconciliationLines
      tags: [Admin]
      summary: List a reconciliation's results, in the file's order
      security: [{adminKey: []}]
      parameters:
        - {name: result, in: query, schema: {$ref: '#/components/schemas/LineResult'}}
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/ReconciliationLineList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}/payout-accounts:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: listPayoutAccounts
      tags: [Admin]
      summary: List a merchant's payout accounts
      security: [{adminKey: []}]
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/PayoutAccountList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    post:
      operationId: setPayoutAccount
      tags: [Admin]
      summary: Set the payout account for one currency
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/PayoutAccount'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/PayoutAccountList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}/payout-accounts/{currency}:
    parameters: [{$ref: '#/components/parameters/Id'}, {name: currency, in: path, required: true, schema: {type: string}}]
    delete:
      operationId: removePayoutAccount
      tags: [Admin]
      summary: Remove the payout account for one currency
      description: >-
        If an account in this currency is registered for the merchant's bank payments, batches pay that one.
      security: [{adminKey: []}]
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/PayoutAccountList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}/returned-accounts:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: listReturnedAccounts
      tags: [Admin]
      summary: List the accounts that are held because they returned a payout
      security: [{adminKey: []}]
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/ReturnedAccountList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}/returned-accounts/confirm:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: confirmReturnedAccount
      tags: [Admin]
      summary: Let batches pay a returned account again
      description: >-
        The answer lists the accounts that are still held.
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/ConfirmationRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/ReturnedAccountList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}/adjustments:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: createAdjustment
      tags: [Admin]
      summary: Post an adjustment to the balance of a merchant or a vendor
      description: >-
        Send an `Idempotency-Key`, so that a repeated request does not post twice.
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/AdjustmentRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Adjustment'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: listMerchantAdjustments
      tags: [Admin]
      summary: List a merchant's adjustments
      security: [{adminKey: []}]
      parameters:
        - {name: mode, in: query, schema: {type: string, enum: [test, live]}, description: The default is both.}
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/AdjustmentList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/funds:
    get:
      operationId: getFunds
      tags: [Admin]
      summary: Get what the rails have collected, what is owed, and who is in debt
      security: [{adminKey: []}]
      parameters:
        - {name: mode, in: query, schema: {type: string, enum: [test, live]}, description: The default is live.}
        - {name: merchant_id, in: query, schema: {type: string}, description: The default is every merchant.}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 10000, default: 100}, description: The most elements in each list of parties.}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/FundsList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/payout-batches:
    post:
      operationId: createPayoutBatch
      tags: [Admin]
      summary: Pay out every available balance in a currency
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/PayoutBatchRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/PayoutBatch'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: listPayoutBatches
      tags: [Admin]
      summary: List batches
      security: [{adminKey: []}]
      parameters:
        - {name: mode, in: query, schema: {type: string, enum: [test, live]}}
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/PayoutBatchList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/payout-batches/{id}:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: getPayoutBatch
      tags: [Admin]
      summary: Get a batch
      security: [{adminKey: []}]
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/PayoutBatch'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/payout-batches/{id}/payouts:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: listBatchPayouts
      tags: [Admin]
      summary: List a batch's payouts
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/PayoutList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/payout-batches/{id}/payouts.csv:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: exportBatchCsv
      tags: [Admin]
      summary: Export a batch's pending payouts as CSV
      security: [{adminKey: []}]
      parameters:
        - {name: style, in: query, schema: {type: string, enum: [comma, semicolon]}, description: 'With semicolons, amounts have decimal commas.'}
      responses:
        '200':
          description: OK.
          content: {text/csv: {schema: {type: string, format: binary}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/payout-batches/{id}/pain001.xml:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: exportBatchPain001
      tags: [Admin]
      summary: Export a batch's pending payouts as ISO 20022 pain.001.001.03
      security: [{adminKey: []}]
      responses:
        '200':
          description: OK.
          content: {application/xml: {schema: {type: string, format: binary}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/payout-batches/{id}/paid:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: markBatchPaid
      tags: [Admin]
      summary: Mark every pending payout as paid
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/PayoutBatch'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/payout-batches/{id}/payouts/{payout_id}/paid:
    parameters: [{$ref: '#/components/parameters/Id'}, {name: payout_id, in: path, required: true, schema: {type: string}}]
    post:
      operationId: markPayoutPaid
      tags: [Admin]
      summary: Mark one payout as paid
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Payout'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/payout-batches/{id}/payouts/{payout_id}/returned:
    parameters: [{$ref: '#/components/parameters/Id'}, {name: payout_id, in: path, required: true, schema: {type: string}}]
    post:
      operationId: markPayoutReturned
      tags: [Admin]
      summary: Mark one payout as returned, and restore the balance
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/ReturnRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Payout'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/queue:
    get:
      operationId: listUnsettled
      tags: [Admin]
      summary: List the payments that have an operator case
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/UnsettledPaymentList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}/payments/{payment_id}/resolve:
    parameters: [{$ref: '#/components/parameters/Id'}, {name: payment_id, in: path, required: true, schema: {type: string}}]
    post:
      operationId: resolvePayment
      tags: [Admin]
      summary: Resolve an operator case
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/ResolveRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/UnsettledPayment'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/rails:
    get:
      operationId: listAllRails
      tags: [Admin]
      summary: List every merchant's rails
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/RailList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}/members:
    parameters: [{$ref: '#/components/parameters/Id'}]
    get:
      operationId: listMembers
      tags: [Admin]
      summary: List a merchant's team
      description: >-
        For the operator's own team, give `operator` as the merchant's id. This also works for invitations.
      security: [{adminKey: []}]
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/MemberList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}/members/{user_id}:
    parameters: [{$ref: '#/components/parameters/Id'}, {name: user_id, in: path, required: true, schema: {type: string}}]
    patch:
      operationId: updateMember
      tags: [Admin]
      summary: Change a member's role
      security: [{adminKey: []}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/RoleRequest'}}}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Member'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    delete:
      operationId: removeMember
      tags: [Admin]
      summary: Remove a member
      security: [{adminKey: []}]
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Member'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}/invitations:
    parameters: [{$ref: '#/components/parameters/Id'}]
    post:
      operationId: createInvitation
      tags: [Admin]
      summary: Create a link that lets one person join
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/InvitationRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Invitation'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
    get:
      operationId: listInvitations
      tags: [Admin]
      summary: List open invitations
      security: [{adminKey: []}]
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/InvitationList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/merchants/{id}/invitations/{invitation_id}:
    parameters: [{$ref: '#/components/parameters/Id'}, {name: invitation_id, in: path, required: true, schema: {type: string}}]
    delete:
      operationId: withdrawInvitation
      tags: [Admin]
      summary: Withdraw an invitation
      security: [{adminKey: []}]
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Invitation'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/password-resets:
    post:
      operationId: resetPassword
      tags: [Admin]
      summary: Create a link that sets a new password and removes the second factor
      security: [{adminKey: []}]
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/ResetRequest'}}}
      responses:
        '201':
          description: Created.
          content: {application/json: {schema: {$ref: '#/components/schemas/Invitation'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/activity:
    get:
      operationId: listActivity
      tags: [Admin]
      summary: List who did what
      security: [{adminKey: []}]
      parameters:
        - {name: merchant_id, in: query, schema: {type: string}}
        - $ref: '#/components/parameters/Limit'
        - $ref: '#/components/parameters/Cursor'
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/ActivityEntryList'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /admin/v1/audit:
    get:
      operationId: audit
      tags: [Admin]
      summary: Check the ledger against every payment
      security: [{adminKey: []}]
      parameters:
        - {name: merchant_id, in: query, schema: {type: string}, description: Check only this merchant.}
      responses:
        '200':
          description: OK.
          content: {application/json: {schema: {$ref: '#/components/schemas/Audit'}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /metrics:
    get:
      operationId: metrics
      tags: [Admin]
      summary: Read this node's metrics
      security: [{adminKey: []}]
      responses:
        '200':
          description: Prometheus text.
          content: {text/plain: {schema: {type: string}}}
        4XX: {$ref: '#/components/responses/Refused'}
        '503': {$ref: '#/components/responses/Unavailable'}
  /health:
    get:
      operationId: health
      tags: [Admin]
      summary: Check that this node can take payments
      security: []
      responses:
        '200':
          description: The node can take payments.
          content: {application/json: {schema: {$ref: '#/components/schemas/Health'}}}
        '503':
          description: >-
            The database is unreachable, a worker has stalled, or the node is shutting down, paused or at its limit of
            requests.
          content:
            application/json:
              schema: {anyOf: [{$ref: '#/components/schemas/Health'}, {$ref: '#/components/schemas/ErrorBody'}]}
components:
  securitySchemes:
    secretKey: {type: http, scheme: bearer, description: 'A merchant''s secret key: sk_test_… or sk_live_…'}
    publishableKey: {type: http, scheme: bearer, description: 'pk_test_… or pk_live_…, which can only make tokens.'}
    adminKey: {type: http, scheme: bearer, description: 'The operator''s admin key.'}
  parameters:
    Id: {name: id, in: path, required: true, schema: {type: string}}
    KeyId: {name: key_id, in: path, required: true, schema: {type: string}}
    RailId: {name: rail_id, in: path, required: true, schema: {type: string}}
    Limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 20}}
    Cursor: {name: cursor, in: query, schema: {type: string}, description: The next_cursor of the previous page.}
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      schema: {type: string, maxLength: 255}
      description: >-
        Makes the request safe to repeat. A repeat with the same key gets the first answer, with the header
        `Idempotent-Replayed: true`.
  responses:
    Refused:
      description: >-
        This request did nothing. 400 means bad input; 401, no valid key; 403, the wrong kind of key; 404, no such
        object; 409, the wrong state or too high an amount; 413, too large a body; 429, too many requests.
      content: {application/json: {schema: {$ref: '#/components/schemas/ErrorBody'}}}
    Unavailable:
      description: The request may have taken effect. Repeat it with the same Idempotency-Key.
      content: {application/json: {schema: {$ref: '#/components/schemas/ErrorBody'}}}
  schemas:
    Amount: {type: integer, format: int64, minimum: 1, maximum: 999999999999,
      description: 'A whole number of the currency''s minor unit.'}
    Metadata: {type: object, additionalProperties: true, maxProperties: 50, description: 'Your own JSON, up to 8 KB.'}
    PaymentRequest:
      type: object
      required: [amount, currency]
      properties:
        amount: {$ref: '#/components/schemas/Amount'}
        currency: {type: string, description: 'An ISO 4217 code.'}
        payment_method:
          $ref: '#/components/schemas/PaymentMethodChoice'
          description: >-
            Leave it out to let the payer choose at checkout_url.
        three_d_secure: {$ref: '#/components/schemas/ThreeDSecureRequest'}
        payment_method_id: {type: string, description: 'A saved card, in place of payment_method.'}
        cvc: {type: string, description: 'The saved card''s CVC, if the payer entered it again.'}
        save_payment_method: {type: boolean, description: 'Save the card, if it is approved.'}
        off_session:
          type: boolean
          description: >-
            The payer is not present. This needs payment_method_id, and skips 3-D Secure.
        off_session_type: {$ref: '#/components/schemas/OffSessionType'}
        customer: {type: string}
        customer_ip: {type: string, description: 'The payer''s IP address, for the fraud rules.'}
        splits: {type: array, items: {$ref: '#/components/schemas/SplitRequest'}, maxItems: 20}
        capture_method: {$ref: '#/components/schemas/CaptureMethod'}
        capture_after_seconds:
          type: integer
          format: int64
          minimum: 0
          maximum: 604799
          description: >-
            Sarraf holds the money and captures it after this many seconds, unless you cancel or try to capture first.
        expires_in_seconds:
          type: integer
          format: int64
          minimum: 1
          maximum: 2592000
          default: 3600
          description: >-
            How long the payer has to pay.
        reference: {type: string, maxLength: 255, description: 'Your order id. It need not be unique.'}
        description: {type: string, maxLength: 1000}
        customer_email: {type: string, maxLength: 254}
        webhook_url:
          type: string
          format: uri
          description: >-
            Receives every event of this payment, signed with the mode's webhook_secret.
        return_url:
          type: string
          format: uri
          description: >-
            Where the payer goes afterwards, with payment_id and status added to the query.
        cancel_url:
          type: string
          format: uri
          description: >-
            Where the payer goes if the payment ends unpaid. The default is error_url, or else return_url.
        error_url: {type: string, format: uri,
          description: 'Where the payer goes if the payment fails or expires. The default is cancel_url, or else
            return_url.'}
        require_3ds:
          type: boolean
          description: >-
            Requires 3-D Secure for a card payment with the payer present, whatever the fraud rules say.
        locale: {type: string,
          description: 'The checkout''s language: en, fr or ar. The default is the browser''s language.'}
        metadata: {$ref: '#/components/schemas/Metadata'}
      examples:
        - amount: 15000
          currency: MAD
          reference: order-1
          payment_method: {type: card, card: {number: '4242424242424242', exp_month: 12, exp_year: 2040, cvc: '123'}}
    PaymentMethodChoice:
      oneOf:
        - $ref: '#/components/schemas/PaymentMethodRequest'
        - {type: string, description: A token.}
    ThreeDSecureRequest:
      type: object
      description: >-
        The result of your own 3-D Secure server.
      required: [eci, cavv]
      properties:
        eci: {type: string, enum: ['00', '01', '02', '05', '06', '07']}
        cavv: {type: string}
        ds_transaction_id: {type: string}
    TokenRequest:
      type: object
      required: [card]
      properties:
        card: {$ref: '#/components/schemas/CardRequest'}
    Token:
      type: object
      required: [id, livemode, card, expires_at, created_at]
      properties:
        id: {type: string}
        livemode: {type: boolean}
        card: {$ref: '#/components/schemas/Card'}
        expires_at: {type: string, format: date-time}
        created_at: {type: string, format: date-time}
    PaymentLinkRequest:
      type: object
      required: [currency]
      properties:
        amount: {$ref: '#/components/schemas/Amount', description: Leave it out to let the payer enter the amount.}
        min_amount: {$ref: '#/components/schemas/Amount'}
        max_amount: {$ref: '#/components/schemas/Amount'}
        splits: {type: array, items: {$ref: '#/components/schemas/SplitRequest'}, maxItems: 20}
        currency: {type: string}
        capture_method: {$ref: '#/components/schemas/CaptureMethod'}
        capture_after_seconds: {type: integer, format: int64, minimum: 0, maximum: 604799}
        expires_in_seconds:
          type: integer
          format: int64
          minimum: 1
          maximum: 2592000
          default: 3600
          description: >-
            How long each payer has to pay. The link itself does not expire.
        reference: {type: string, maxLength: 255}
        description: {type: string, maxLength: 1000}
        webhook_url: {type: string, format: uri}
        return_url:
          type: string
          format: uri
          description: >-
            Where the payer goes afterwards, with payment_id and status added to the query.
        cancel_url:
          type: string
          format: uri
          description: >-
            Where the payer goes if the payment ends unpaid. The default is error_url, or else return_url.
        error_url: {type: string, format: uri,
          description: 'Where the payer goes if the payment fails or expires. The default is cancel_url, or else
            return_url.'}
        require_3ds:
          type: boolean
          description: >-
            Requires 3-D Secure for a card payment with the payer present, whatever the fraud rules say.
        locale: {type: string,
          description: 'The checkout''s language: en, fr or ar. The default is the browser''s language.'}
        metadata: {$ref: '#/components/schemas/Metadata'}
      examples:
        - {amount: 15000, currency: MAD, description: Cooking class}
    PaymentLinkUpdate:
      type: object
      properties:
        active: {type: boolean}
    PaymentLink:
      type: object
      required: [id, url, livemode, active, amount, min_amount, max_amount, currency, reference, description,
        metadata, created_at]
      properties:
        id: {type: string}
        url: {type: string, format: uri}
        livemode: {type: boolean}
        active: {type: boolean}
        amount: {type: [integer, 'null'], format: int64}
        min_amount: {type: [integer, 'null'], format: int64}
        max_amount: {type: [integer, 'null'], format: int64}
        currency: {type: string}
        reference: {type: [string, 'null']}
        description: {type: [string, 'null']}
        metadata: {$ref: '#/components/schemas/Metadata'}
        created_at: {type: string, format: date-time}
    CompleteRequest:
      type: object
      required: [outcome]
      properties:
        outcome: {type: string, enum: [approve, decline]}
    BrandingRequest:
      type: object
      properties:
        color: {type: string, description: 'Such as #0b5fff.'}
        logo: {type: string, description: 'A PNG, JPEG or WebP image of up to 24 KB, in base 64 or as a data URL.'}
        keep_logo: {type: boolean, description: Keeps the current logo if you give no new one.}
    Branding:
      type: object
      required: [color, has_logo]
      properties:
        color: {type: [string, 'null']}
        has_logo: {type: boolean}
    PaymentMethodRequest:
      type: object
      required: [type]
      properties:
        type: {$ref: '#/components/schemas/MethodType'}
        card: {$ref: '#/components/schemas/CardRequest'}
        network_token: {$ref: '#/components/schemas/NetworkTokenRequest'}
    CardRequest:
      type: object
      required: [number, exp_month, exp_year]
      properties:
        number: {type: string, description: 'Spaces, dashes and the digits of any script are accepted.'}
        exp_month: {type: integer, minimum: 1, maximum: 12}
        exp_year: {type: integer, description: 'Four digits, or the last two.'}
        cvc: {type: string}
        holder_name: {type: string, maxLength: 255}
    NetworkTokenRequest:
      type: object
      required: [number, exp_month, exp_year]
      properties:
        number: {type: string}
        exp_month: {type: integer, minimum: 1, maximum: 12}
        exp_year: {type: integer}
        cryptogram: {type: string, description: 'Required for Apple Pay.'}
        eci:
          type: string
          enum: ['00', '01', '02', '05', '06', '07']
          description: >-
            Required with a cryptogram, and refused without one.
        source: {$ref: '#/components/schemas/TokenSource'}
    TokenSource:
      type: string
      enum: [apple_pay, google_pay, network_token]
    OffSessionType:
      type: string
      enum: [subscription, unscheduled, card_on_file]
    NetworkToken:
      type: object
      required: [source, eci]
      properties:
        source: {$ref: '#/components/schemas/TokenSource'}
        eci: {type: [string, 'null']}
    SplitRequest:
      type: object
      description: >-
        Give an amount or a share. If you give neither, Sarraf uses the vendor's own share.
      required: [vendor]
      properties:
        vendor: {type: string}
        amount: {$ref: '#/components/schemas/Amount'}
        share_bps: {type: integer, minimum: 1, maximum: 10000}
    Split:
      type: object
      required: [vendor, amount, share_bps, amount_captured, amount_refunded]
      properties:
        vendor: {type: string}
        amount: {type: integer, format: int64}
        share_bps: {type: [integer, 'null']}
        amount_captured: {type: integer, format: int64}
        amount_refunded: {type: integer, format: int64}
    Risk:
      type: object
      required: [score, verdict, reasons]
      properties:
        score: {type: integer, minimum: 0, maximum: 100}
        verdict: {type: string, enum: [allow, challenge, decline]}
        reasons: {type: array, items: {$ref: '#/components/schemas/RiskReason'}}
    RiskReason:
      type: object
      required: [rule, points, detail]
      properties:
        rule: {type: string}
        points: {type: integer}
        detail: {type: string}
    RiskSettings:
      type: object
      properties:
        challenge_above:
          type: integer
          minimum: -1
          maximum: 100
          default: 50
          description: >-
            A card payment with a higher score needs 3-D Secure. Use -1 to require it always.
        decline_above: {type: integer, minimum: 0, maximum: 100, default: 70}
        burst_rules: {type: boolean,
          description: 'Switches the rules that count declines. By default, they are on in live mode and off in test
            mode.'}
        large_amounts:
          type: object
          additionalProperties: {type: integer, format: int64}
          description: >-
            The large amount for each currency code, in minor units. It is 1000000 for other currencies.
    BlockRequest:
      type: object
      required: [type, value]
      properties:
        type: {$ref: '#/components/schemas/BlockType'}
        value: {type: string, description: 'For a card, its fingerprint.'}
      examples:
        - {type: email, value: someone@example.com}
    BlockType:
      type: string
      enum: [card, bin, email, ip]
    Block:
      type: object
      required: [id, type, value, created_at]
      properties:
        id: {type: string}
        type: {$ref: '#/components/schemas/BlockType'}
        value: {type: string}
        created_at: {type: string, format: date-time}
    CustomerRequest:
      type: object
      properties:
        external_id:
          type: string
          description: >-
            Your own id for the customer. You can set it only at creation. If a customer already has this id, Sarraf
            returns that customer unchanged.
        email: {type: string}
        name: {type: string}
        phone: {type: string}
        metadata: {$ref: '#/components/schemas/Metadata'}
    Customer:
      type: object
      required: [id, livemode, external_id, email, name, phone, metadata, created_at]
      properties:
        id: {type: string}
        livemode: {type: boolean}
        external_id: {type: [string, 'null']}
        email: {type: [string, 'null']}
        name: {type: [string, 'null']}
        phone: {type: [string, 'null']}
        metadata: {$ref: '#/components/schemas/Metadata'}
        created_at: {type: string, format: date-time}
    SaveCardRequest:
      type: object
      required: [token]
      properties:
        token: {type: string}
        currency: {type: string, default: USD,
          description: Sarraf uses the currency to choose the rail that verifies the card.}
    SavedCard:
      type: object
      required: [id, type, status, livemode, customer, card, created_at]
      properties:
        id: {type: string}
        type: {$ref: '#/components/schemas/MethodType'}
        status: {type: string, enum: [active, pending]}
        livemode: {type: boolean}
        customer: {type: [string, 'null']}
        card: {$ref: '#/components/schemas/Card'}
        created_at: {type: string, format: date-time}
    VendorRequest:
      type: object
      properties:
        name: {type: string, maxLength: 200}
        share_bps: {type: integer, minimum: 1, maximum: 10000}
        iban: {type: string, description: 'When you change a vendor, an empty string removes its account.'}
      examples:
        - {name: Fez Pottery, share_bps: 8000}
    Vendor:
      type: object
      required: [id, livemode, name, share_bps, iban, created_at]
      properties:
        id: {type: string}
        livemode: {type: boolean}
        name: {type: string}
        share_bps: {type: [integer, 'null']}
        iban: {type: [string, 'null']}
        created_at: {type: string, format: date-time}
    MandateRequest:
      type: object
      required: [amount, currency, interval]
      properties:
        amount: {$ref: '#/components/schemas/Amount', description: 'The limit of each charge.'}
        currency: {type: string}
        interval: {$ref: '#/components/schemas/Interval'}
        start_date: {type: string, format: date, description: The default is today.}
        time_zone: {type: string, default: UTC, description: 'If the operator has set the merchant''s time zone, that is the default.'}
        auto_charge: {type: boolean, description: 'Sarraf charges at the start of each period.'}
        charge_amount: {$ref: '#/components/schemas/Amount',
          description: 'The amount of each automatic charge. The default is the mandate''s limit.'}
        payment_method_id:
          type: string
          description: >-
            A saved card. Leave it out to let the payer give a card or a bank account.
        payer_alias: {type: string, description: 'The alias whose account is to be charged, in place of a saved card.'}
        customer: {type: string}
        customer_email: {type: string}
        reference: {type: string, maxLength: 255}
        description: {type: string, maxLength: 1000}
        return_url: {type: string, format: uri}
        webhook_url: {type: string, format: uri, description: Receives the events of the mandate and of its charges.}
        locale: {type: string}
        metadata: {$ref: '#/components/schemas/Metadata'}
      examples:
        - {amount: 5000, currency: LYD, interval: month, auto_charge: true}
    Interval:
      type: string
      enum: [day, week, month, year, on_demand]
    MandateStatus:
      type: string
      enum: [pending_consent, active, canceled]
    ChargeRequest:
      type: object
      properties:
        amount: {$ref: '#/components/schemas/Amount', description: 'The default is the mandate''s charge_amount.'}
        reference: {type: string}
        description: {type: string}
        metadata: {$ref: '#/components/schemas/Metadata'}
    Mandate:
      type: object
      required: [id, status, livemode, amount, currency, interval, start_date, time_zone, auto_charge, charge_amount,
        consent_url, upcoming, next_charge_at, last_charge, customer, payment_method_id, payer_alias, payment_method,
        reference, description, metadata, consented_at, canceled_at, canceled_by, created_at]
      properties:
        id: {type: string}
        status: {$ref: '#/components/schemas/MandateStatus'}
        livemode: {type: boolean}
        amount: {$ref: '#/components/schemas/Amount'}
        currency: {type: string}
        interval: {$ref: '#/components/schemas/Interval'}
        start_date: {type: string, format: date}
        time_zone: {type: string}
        auto_charge: {type: boolean}
        charge_amount: {$ref: '#/components/schemas/Amount'}
        consent_url:
          type: [string, 'null']
          format: uri
          description: >-
            Where the payer agrees, and later cancels. Null in events.
        upcoming: {type: array, items: {type: string}, description: 'The first dates of the next 12 periods.'}
        next_charge_at: {type: [string, 'null'], format: date-time}
        last_charge: {anyOf: [{$ref: '#/components/schemas/LastCharge'}, {type: 'null'}]}
        customer: {type: [string, 'null']}
        payment_method_id: {type: [string, 'null']}
        payer_alias: {type: [string, 'null']}
        payment_method: {anyOf: [{$ref: '#/components/schemas/PaymentMethod'}, {type: 'null'}]}
        reference: {type: [string, 'null']}
        description: {type: [string, 'null']}
        metadata: {$ref: '#/components/schemas/Metadata'}
        consented_at: {type: [string, 'null'], format: date-time}
        canceled_at: {type: [string, 'null'], format: date-time}
        canceled_by: {type: [string, 'null'], enum: [merchant, payer, bank, no_consent, card_deleted, customer_deleted, null]}
        created_at: {type: string, format: date-time}
    LastCharge:
      type: object
      required: [payment_id, failure_code]
      properties:
        payment_id: {type: [string, 'null']}
        failure_code: {anyOf: [{$ref: '#/components/schemas/FailureCode'}, {type: 'null'}]}
    MerchantAccounts:
      type: object
      properties:
        test: {type: array, items: {$ref: '#/components/schemas/BankAccount'}}
        live: {type: array, items: {$ref: '#/components/schemas/BankAccount'}}
    BankAccount:
      type: object
      required: [bank, iban, currency]
      properties:
        bank: {type: string, description: 'The bank''s handle in the registry.'}
        iban: {type: string}
        currency: {type: string}
    Transfer:
      type: object
      required: [settlement_type, creditor_bank, creditor_iban, reference, lypay_reference]
      properties:
        settlement_type: {type: string, enum: [internal, lypay]}
        creditor_bank: {type: string}
        creditor_iban: {type: string}
        reference: {type: [string, 'null']}
        lypay_reference: {type: [string, 'null']}
    TerminalFeature:
      type: string
      enum: [authorize, purchase, payment, capture, void, refund, tokenization]
    TerminalRequest:
      type: object
      properties:
        active: {type: boolean, default: true}
        accepting: {type: boolean, default: true, description: 'Whether it takes new payments.'}
        strict:
          type: boolean
          default: false
          description: >-
            Requires every field that the stricter version of the Finrelay guide requires.
        features: {type: array, items: {$ref: '#/components/schemas/TerminalFeature'},
          description: The default is all features.}
    Terminal:
      type: object
      required: [id, active, accepting, strict, features]
      properties:
        id: {type: string}
        active: {type: boolean}
        accepting: {type: boolean}
        strict: {type: boolean}
        features: {type: array, items: {$ref: '#/components/schemas/TerminalFeature'}}
    TerminalList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Terminal'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    EncryptionKeyRequest:
      type: object
      required: [padding]
      properties:
        padding: {type: string, enum: [oaep_sha256, pkcs1]}
    EncryptionKey:
      type: object
      required: [public_key, padding]
      properties:
        public_key: {type: string, description: 'In PEM.'}
        padding: {type: string, enum: [oaep_sha256, pkcs1]}
    RequestSigning:
      type: object
      required: [required, secret]
      properties:
        required: {type: boolean}
        secret: {type: [string, 'null'], description: 'Shown once.'}
    VaultStatus:
      type: object
      required: [rotating, keys, values_left, rotated_at]
      properties:
        rotating: {type: boolean, description: 'True until the old keys have been destroyed.'}
        keys: {type: integer}
        values_left: {type: integer, format: int64,
          description: How many stored values are still encrypted with an old key.}
        rotated_at: {type: [string, 'null'], format: date-time}
    CaptureRequest:
      type: object
      properties:
        amount: {$ref: '#/components/schemas/Amount', description: The default is the whole hold.}
    RefundRequest:
      type: object
      properties:
        amount: {$ref: '#/components/schemas/Amount',
          description: The default is the whole amount that can still be refunded.}
        reason: {type: string, maxLength: 500}
        reference: {type: string, maxLength: 255}
        metadata: {$ref: '#/components/schemas/Metadata'}
    MethodType:
      type: string
      enum: [card, network_token, bank_account, qr_code, upi, open_banking, wallet, bank_transfer]
    CaptureMethod:
      type: string
      description: >-
        `manual` holds the money for up to 7 days, until you capture or cancel.
      enum: [automatic, manual]
    PaymentStatus:
      type: string
      enum: [pending, requires_action, processing, authorized, captured, partially_refunded, refunded, failed,
        canceled, expired]
    Payment:
      type: object
      required: [id, status, livemode, amount, currency, amount_captured, amount_refunded, amount_disputed, fee,
        capture_method, capture_at, capture_pending, reference, description, customer, customer_email, payment_method,
        next_action, failure, risk, splits, off_session_type, mandate, checkout_url, client_secret, return_url,
        cancel_url, error_url, webhook_url, locale, payment_link, metadata, expires_at, created_at]
      properties:
        id: {type: string}
        status: {$ref: '#/components/schemas/PaymentStatus'}
        livemode: {type: boolean}
        amount: {$ref: '#/components/schemas/Amount'}
        currency: {type: string}
        amount_captured: {type: integer, format: int64}
        amount_refunded: {type: integer, format: int64}
        amount_disputed:
          type: integer
          format: int64
          description: >-
            The amount that payers' banks have taken back, or may still take back.
        fee: {type: integer, format: int64, description: 'What the operator keeps.'}
        capture_method: {$ref: '#/components/schemas/CaptureMethod'}
        capture_at: {type: [string, 'null'], format: date-time,
          description: When Sarraf will capture the hold automatically.}
        capture_pending: {type: boolean,
          description: 'A capture has been sent to the bank, and its outcome is not known yet.'}
        reference: {type: [string, 'null']}
        description: {type: [string, 'null']}
        customer: {type: [string, 'null']}
        customer_email: {type: [string, 'null']}
        payment_method: {anyOf: [{$ref: '#/components/schemas/PaymentMethod'}, {type: 'null'}]}
        next_action: {anyOf: [{$ref: '#/components/schemas/NextAction'}, {type: 'null'}]}
        failure:
          anyOf: [{$ref: '#/components/schemas/Failure'}, {type: 'null'}]
          description: >-
            Why the payment, or the latest try at paying or capturing it, failed.
        risk: {anyOf: [{$ref: '#/components/schemas/Risk'}, {type: 'null'}],
          description: The fraud assessment of the latest attempt.}
        splits: {type: array, items: {$ref: '#/components/schemas/Split'}}
        off_session_type: {anyOf: [{$ref: '#/components/schemas/OffSessionType'}, {type: 'null'}]}
        mandate: {type: [string, 'null']}
        checkout_url:
          type: [string, 'null']
          format: uri
          description: >-
            The payer's page. It is null in events, and for a card payment that needed no action from the payer.
        client_secret: {type: [string, 'null'], description: 'Opens the payer''s page through sarraf.js.'}
        return_url: {type: [string, 'null'], format: uri}
        cancel_url: {type: [string, 'null'], format: uri}
        error_url: {type: [string, 'null'], format: uri}
        webhook_url: {type: [string, 'null'], format: uri}
        locale: {type: [string, 'null']}
        payment_link: {type: [string, 'null'], description: The payment link that created this payment.}
        metadata: {$ref: '#/components/schemas/Metadata'}
        expires_at:
          type: [string, 'null']
          format: date-time
          description: >-
            When an unpaid payment or a hold expires.
        created_at: {type: string, format: date-time}
        events:
          type: array
          items: {$ref: '#/components/schemas/HistoryItem'}
          description: >-
            The payment's history, oldest first. Present only when you get one payment.
        refund: {$ref: '#/components/schemas/Refund', description: 'Only in a payment.refunded event.'}
        dispute: {$ref: '#/components/schemas/Dispute', description: 'Only in a payment.disputed event.'}
        amount_refundable:
          type: integer
          format: int64
          description: >-
            The amount that can still be refunded. Present only when you get one payment, as are `disputes`, `troubles`
            and `resolutions`.
        disputes: {type: array, items: {$ref: '#/components/schemas/Dispute'}}
        troubles: {type: array, items: {$ref: '#/components/schemas/Trouble'}}
        resolutions: {type: array, items: {$ref: '#/components/schemas/Resolution'}}
        operations:
          type: array
          items: {$ref: '#/components/schemas/Operation'}
          description: >-
            The payment's calls to rails, oldest first. Present only when you get one payment.
    PaymentMethod:
      type: object
      required: [type, id, card, fingerprint, network_token, account, transfer, auth_code, three_d_secure]
      properties:
        type: {$ref: '#/components/schemas/MethodType'}
        id: {type: [string, 'null'], description: The id of the saved card.}
        card: {anyOf: [{$ref: '#/components/schemas/Card'}, {type: 'null'}]}
        fingerprint: {type: [string, 'null'],
          description: Identifies the card. One card always has the same fingerprint within one merchant and mode.}
        network_token: {anyOf: [{$ref: '#/components/schemas/NetworkToken'}, {type: 'null'}]}
        account: {anyOf: [{$ref: '#/components/schemas/Account'}, {type: 'null'}]}
        transfer: {anyOf: [{$ref: '#/components/schemas/Transfer'}, {type: 'null'}]}
        auth_code: {type: [string, 'null'], description: 'The card issuer''s approval code.'}
        three_d_secure: {type: [string, 'null'], enum: [challenge, frictionless, external, null]}
    Account:
      type: object
      required: [institution, institution_name, last4]
      properties:
        institution: {type: string}
        institution_name: {type: string}
        last4: {type: string}
    Card:
      type: object
      required: [brand, first6, last4, exp_month, exp_year]
      properties:
        brand: {type: string, enum: [visa, mastercard, amex, discover, diners, jcb, unionpay, unknown]}
        first6: {type: string}
        last4: {type: string}
        exp_month: {type: integer}
        exp_year: {type: integer}
    NextAction:
      type: object
      required: [type, expires_at]
      properties:
        type: {type: string, enum: [redirect_to_3ds, redirect, display_qr, enter_otp, bank_transfer]}
        redirect_url: {type: string, format: uri, description: 'Send the payer here.'}
        qr_payload: {type: string, description: 'Show this as a QR code.'}
        instructions: {$ref: '#/components/schemas/TransferInstructions'}
        expires_at: {type: string, format: date-time}
    TransferInstructions:
      type: object
      required: [beneficiary, bank, iban, reference]
      properties:
        beneficiary: {type: string}
        bank: {type: string}
        iban: {type: string}
        reference: {type: string}
    Failure:
      type: object
      required: [code, message, rail_code]
      properties:
        code: {$ref: '#/components/schemas/FailureCode'}
        message: {type: string}
        rail_code: {type: [string, 'null'], description: 'The rail''s own code.'}
    FailureCode:
      type: string
      enum: [insufficient_funds, bank_declined, expired_card, incorrect_cvc, processing_error, fraud_rejected,
        authentication_failed, account_blocked, invalid_account, limit_exceeded, invalid_otp, otp_retries_exhausted,
        otp_timeout, qr_expired, session_timeout, rail_unavailable, unknown]
    HistoryItem:
      type: object
      required: [id, type, sequence, created_at]
      properties:
        id: {type: string}
        type: {$ref: '#/components/schemas/EventType'}
        sequence: {type: integer}
        created_at: {type: string, format: date-time}
    Operation:
      type: object
      required: [id, kind, status, amount, rail, rail_reason, rail_reference, failure, created_at]
      properties:
        id: {type: string}
        kind: {type: string, enum: [sale, authorize, capture, void, refund, return, reversal]}
        status: {type: string, enum: [sent, unknown, pending, awaiting_payer, abandoned, succeeded, failed, succeeded_late]}
        amount: {$ref: '#/components/schemas/Amount'}
        rail: {type: string}
        rail_reason: {type: string, description: Why Sarraf chose this rail.}
        rail_reference: {type: [string, 'null']}
        failure: {anyOf: [{$ref: '#/components/schemas/Failure'}, {type: 'null'}]}
        created_at: {type: string, format: date-time}
    Refund:
      type: object
      required: [id, payment_id, status, livemode, amount, currency, reason, reference, metadata, rail_reference,
        failure, created_at]
      properties:
        id: {type: string}
        payment_id: {type: string}
        status: {type: string, enum: [pending, succeeded, failed]}
        livemode: {type: boolean}
        amount: {$ref: '#/components/schemas/Amount'}
        currency: {type: string}
        reason: {type: [string, 'null']}
        reference: {type: [string, 'null']}
        metadata: {$ref: '#/components/schemas/Metadata'}
        rail_reference: {type: [string, 'null']}
        failure: {anyOf: [{$ref: '#/components/schemas/Failure'}, {type: 'null'}]}
        created_at: {type: string, format: date-time}
    Balances:
      type: object
      required: [data]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Balance'}}
    Balance:
      type: object
      required: [currency, amount, payable, available, pending, reserved, held_back]
      properties:
        currency: {type: string}
        amount:
          type: integer
          format: int64
          description: >-
            Captures less refunds, fees, splits, disputes and payouts, with any adjustments.
        payable: {type: integer, format: int64, description: 'The part that the operator holds, less pending refunds.'}
        available: {type: integer, format: int64, description: 'What a batch made now would pay.'}
        pending: {type: integer, format: int64, description: 'The part of payable that is within the payout delay.'}
        reserved: {type: integer, format: int64, description: 'The part of payable that is in the rolling reserve.'}
        held_back: {type: array, items: {$ref: '#/components/schemas/Hold'}, description: 'All of payable that is not available, by reason.'}
    Hold:
      type: object
      required: [reason, amount]
      properties:
        reason: {$ref: '#/components/schemas/HoldReason'}
        amount: {type: integer, format: int64}
    HoldReason:
      type: string
      description: >-
        Why money that is owed is not paid now.
      enum: [account_returned, no_account, suspense, debt, suspended, batch_full, above_maximum, below_minimum, reserve, payout_delay]
    LedgerEntry:
      type: object
      description: >-
        An amount debited to one account and credited to another.
      required: [id, kind, debit, credit, amount, currency, payment_id, operation_id, created_at]
      properties:
        id: {type: string}
        kind:
          type: string
          enum: [capture, fee, split, refund_reserved, refund_released, refund, fee_returned, late_money, late_money_returned, late_money_kept, dispute, dispute_won, dispute_lost, dispute_reversed, payout, payout_paid, payout_returned, adjustment]
          description: >-
            Why the money moved.
        debit: {type: string}
        credit: {type: string}
        amount: {$ref: '#/components/schemas/Amount'}
        currency: {type: string}
        payment_id: {type: [string, 'null']}
        operation_id: {type: [string, 'null']}
        created_at: {type: string, format: date-time}
    WebhookEndpointRequest:
      type: object
      properties:
        url: {type: string, format: uri, description: 'A public https address.'}
        events:
          type: array
          items: {type: string}
          description: >-
            A list of event types, or of families such as `payment.*`. The default is `*`, which means every event.
        format: {type: string, enum: [native, openwave, payment-api, wavy, accelebit, finrelay, evonet]}
        description: {type: string, maxLength: 500}
        enabled: {type: boolean}
      examples:
        - {url: 'http://127.0.0.1:9000/webhooks', events: [payment.completed]}
    WebhookEndpoint:
      type: object
      required: [id, livemode, url, events, format, description, enabled, created_at]
      properties:
        id: {type: string}
        livemode: {type: boolean}
        url: {type: string, format: uri}
        events: {type: array, items: {type: string}}
        format: {type: string, enum: [native, openwave, payment-api, wavy, accelebit, finrelay, evonet]}
        description: {type: [string, 'null']}
        enabled: {type: boolean}
        created_at: {type: string, format: date-time}
        secret: {type: string, description: Shown only when you create the endpoint.}
    Deleted:
      type: object
      required: [id, deleted]
      properties:
        id: {type: string}
        deleted: {type: boolean}
    RotationRequest:
      type: object
      properties:
        overlap_seconds:
          type: integer
          format: int64
          minimum: 0
          maximum: 604800
          default: 86400
          description: >-
            How long the old key or secret continues to work.
    RotatedSecret:
      type: object
      required: [secret, previous_expires_at]
      properties:
        secret: {type: string}
        previous_expires_at: {type: string, format: date-time}
    EventType:
      type: string
      enum: [payment.created, payment.processing, payment.requires_action, payment.attempt_failed, payment.authorized,
        payment.completed, payment.capture_failed, payment.failed, payment.canceled, payment.expired,
        payment.refunded, payment.late_success_reversed, payment.flagged, payment.disputed, refund.failed,
        dispute.won, dispute.lost, payout.created, payout.paid, payout.returned, mandate.created, mandate.activated,
        mandate.charge_succeeded, mandate.charge_failed, mandate.canceled]
    Event:
      type: object
      description: >-
        An event is also the body of a webhook, which is signed by the Standard Webhooks scheme. It may arrive twice or
        out of order. Use its id to ignore repeats, and its sequence to order events.
      required: [id, type, livemode, created_at, sequence, data]
      properties:
        id: {type: string}
        type: {$ref: '#/components/schemas/EventType'}
        livemode: {type: boolean}
        created_at: {type: string, format: date-time}
        sequence: {type: integer, description: 'Rises with each event of one payment, mandate or payout.'}
        data:
          description: The object as it was at the time of the event.
          anyOf: [{$ref: '#/components/schemas/Payment'}, {$ref: '#/components/schemas/Refund'}, {$ref: '#/components/schemas/Mandate'}, {$ref: '#/components/schemas/Dispute'}, {$ref: '#/components/schemas/Payout'}]
    Delivery:
      type: object
      required: [id, event_id, endpoint_id, url, attempt, status, response_status, error, duration_ms,
        next_attempt_at, created_at]
      properties:
        id: {type: string}
        event_id: {type: string}
        endpoint_id: {type: [string, 'null'], description: 'Null for a payment''s own webhook_url.'}
        url: {type: string, format: uri}
        attempt: {type: integer}
        status: {type: string, enum: [succeeded, failed]}
        response_status: {type: [integer, 'null']}
        error: {type: [string, 'null']}
        duration_ms: {type: integer, format: int64}
        next_attempt_at: {type: [string, 'null'], format: date-time}
        created_at: {type: string, format: date-time}
    ResendRequest:
      type: object
      properties:
        endpoint_id: {type: string, description: The default is every receiver.}
    TestClockRequest:
      type: object
      required: [advance_seconds]
      properties:
        advance_seconds: {type: integer, format: int64, minimum: 0, maximum: 315619200}
    TestClock:
      type: object
      required: [now, offset_seconds]
      properties:
        now: {type: string, format: date-time}
        offset_seconds: {type: integer, format: int64}
    MerchantRequest:
      type: object
      properties:
        name: {type: string, maxLength: 200}
        fees: {$ref: '#/components/schemas/Fees'}
        rate_limits: {$ref: '#/components/schemas/RateLimits'}
        save_cards: {type: boolean, default: true}
        relay_otp:
          type: boolean
          description: >-
            Lets the merchant handle its live payers' account numbers and one-time codes, which the PayNow API needs.
        status: {$ref: '#/components/schemas/MerchantStatus'}
        reason: {type: string, maxLength: 1000, description: 'Why the merchant is suspended. Only the operator sees it.'}
        payout_delay_days: {type: integer, minimum: 0, maximum: 730, default: 0,
          description: 'How many days after its capture a payment''s money can be paid out.'}
        reserve: {$ref: '#/components/schemas/Reserve'}
        overdraft_limit: {$ref: '#/components/schemas/OverdraftLimit'}
        time_zone: {type: string, default: UTC, description: 'An IANA time zone. New mandates use it unless they name their own.'}
        unique_references: {type: boolean, default: false, description: 'Whether a reference can be paid only once.'}
      examples:
        - {name: Atlas Books, fees: {percent_bps: 250, fixed: {MAD: 100}}}
    Merchant:
      type: object
      required: [id, name, test_only, fees, rate_limits, branding, save_cards, relay_otp, status, suspension,
        payout_delay_days, reserve, overdraft_limit, time_zone, unique_references, created_at]
      properties:
        id: {type: string}
        name: {type: string}
        test_only: {type: boolean}
        fees: {$ref: '#/components/schemas/Fees'}
        rate_limits: {$ref: '#/components/schemas/RateLimits'}
        branding: {$ref: '#/components/schemas/Branding'}
        save_cards: {type: boolean}
        relay_otp: {type: boolean}
        status: {$ref: '#/components/schemas/MerchantStatus'}
        suspension: {oneOf: [{$ref: '#/components/schemas/Suspension'}, {type: 'null'}]}
        payout_delay_days: {type: integer}
        reserve: {$ref: '#/components/schemas/Reserve'}
        overdraft_limit: {$ref: '#/components/schemas/OverdraftLimit'}
        time_zone: {type: string}
        unique_references: {type: boolean}
        created_at: {type: string, format: date-time}
        test: {$ref: '#/components/schemas/Credentials', description: Shown only when you create the merchant.}
        live: {$ref: '#/components/schemas/Credentials', description: Shown only when you create the merchant.}
    MerchantStatus:
      type: string
      description: >-
        A suspended merchant takes no new payments and gets no payouts.
      enum: [active, suspended]
    Suspension:
      type: object
      required: [at, reason, by]
      properties:
        at: {type: string, format: date-time}
        reason: {type: [string, 'null']}
        by: {type: string}
    Reserve:
      type: object
      description: >-
        A rolling reserve: this share of each payment is not paid out until so many days after its capture.
      required: [percent_bps]
      properties:
        percent_bps: {type: integer, minimum: 0, maximum: 10000}
        days: {type: integer, minimum: 0, maximum: 730}
    OverdraftLimit:
      type: object
      description: >-
        By currency, how far refunds may take a merchant and its vendors below zero. A currency that is left out has no limit.
      additionalProperties: {type: integer, format: int64, minimum: 0}
    Credentials:
      type: object
      required: [secret_key, publishable_key, webhook_secret]
      properties:
        secret_key: {type: string}
        publishable_key: {type: string}
        webhook_secret: {type: string}
    Fees:
      type: object
      properties:
        percent_bps: {type: integer, minimum: 0, maximum: 10000, description: '250 is 2.5% of each capture.'}
        fixed:
          type: object
          additionalProperties: {type: integer, format: int64, minimum: 0}
          description: >-
            Minor units added for each capture, by currency code.
        returned_on_refund: {type: boolean, description: 'Whether a refund gives back its share of the fee.'}
    RateLimits:
      type: object
      properties:
        writes_per_second: {type: integer, minimum: 1, default: 100}
        reads_per_second: {type: integer, minimum: 1, default: 500}
    KeyRequest:
      type: object
      required: [mode]
      properties:
        mode: {type: string, enum: [test, live]}
        kind: {type: string, enum: [secret, publishable], default: secret}
        name: {type: string, maxLength: 200}
        permissions:
          type: array
          items: {$ref: '#/components/schemas/Permission'}
          description: >-
            Restricts a secret key to these.
    Permission:
      type: string
      enum: [read, payments, refunds, webhooks, customers, vendors, risk, disputes, reconciliations]
    Key:
      type: object
      required: [id, kind, mode, name, permissions, last4, expires_at, created_at]
      properties:
        id: {type: string}
        kind: {type: string, enum: [secret, publishable, admin]}
        mode: {type: [string, 'null'], enum: [test, live, null]}
        name: {type: [string, 'null']}
        permissions: {type: [array, 'null'], items: {$ref: '#/components/schemas/Permission'}}
        last4: {type: string}
        expires_at: {type: [string, 'null'], format: date-time, description: Set after the key is rotated or revoked.}
        created_at: {type: string, format: date-time}
        key: {type: string, description: Shown only when the key is issued.}
    RailRequest:
      type: object
      required: [type, mode, config]
      properties:
        type: {type: string, enum: [iso8583, stripe, onepay]}
        mode: {type: string, enum: [test, live]}
        config:
          type: object
          additionalProperties: true
          description: >-
            Its fields depend on the type, and are in the manual.
        name: {type: string, maxLength: 200}
        priority:
          type: integer
          minimum: 0
          maximum: 1000000
          description: >-
            Sarraf tries the rail with the lowest number first. A new rail has 100 by default.
        enabled:
          type: boolean
          description: >-
            Whether the rail gets new payments. A disabled rail still captures and refunds its existing payments.
        settles_to:
          type: string
          enum: [merchant, operator]
          description: >-
            Who receives the money from the rail. The default is the merchant.
        max_in_flight:
          type: integer
          minimum: 1
          maximum: 2000
          description: >-
            The most calls in progress at once, on each node. A new rail has 1000 by default.
        rules: {$ref: '#/components/schemas/RoutingRules'}
      examples:
        - {type: stripe, mode: test, priority: 1, config: {secret_key: sk_test_…}}
    RailUpdate:
      type: object
      properties:
        name: {type: string, maxLength: 200}
        priority:
          type: integer
          minimum: 0
          maximum: 1000000
          description: >-
            Sarraf tries the rail with the lowest number first. A new rail has 100 by default.
        enabled:
          type: boolean
          description: >-
            Whether the rail gets new payments. A disabled rail still captures and refunds its existing payments.
        settles_to:
          type: string
          enum: [merchant, operator]
          description: >-
            Who receives the money from the rail. The default is the merchant.
        max_in_flight:
          type: integer
          minimum: 1
          maximum: 2000
          description: >-
            The most calls in progress at once, on each node. A new rail has 1000 by default.
        rules: {$ref: '#/components/schemas/RoutingRules'}
        config:
          type: object
          additionalProperties: true
          description: >-
            Each field that you give replaces the old value. A null removes the field.
    Rail:
      type: object
      required: [id, merchant_id, type, mode, name, priority, enabled, settles_to, max_in_flight, rules, config,
        webhook_url, health, created_at]
      properties:
        id: {type: string}
        merchant_id: {type: string}
        type: {type: string}
        mode: {type: string, enum: [test, live]}
        name: {type: string, maxLength: 200}
        priority:
          type: integer
          minimum: 0
          maximum: 1000000
          description: >-
            Sarraf tries the rail with the lowest number first. A new rail has 100 by default.
        enabled:
          type: boolean
          description: >-
            Whether the rail gets new payments. A disabled rail still captures and refunds its existing payments.
        settles_to:
          type: string
          enum: [merchant, operator]
          description: >-
            Who receives the money from the rail. The default is the merchant.
        max_in_flight:
          type: integer
          minimum: 1
          maximum: 2000
          description: >-
            The most calls in progress at once, on each node. A new rail has 1000 by default.
        rules: {$ref: '#/components/schemas/RoutingRules'}
        config: {type: object, additionalProperties: true, description: 'The config, without its secrets.'}
        webhook_url: {type: string, format: uri,
          description: 'The URL to which the provider must send its webhooks, if it has any.'}
        health: {$ref: '#/components/schemas/RailHealth'}
        created_at: {type: string, format: date-time}
    RoutingRules:
      type: object
      description: >-
        Which payments a rail accepts. A rule that you leave out sets no restriction.
      properties:
        methods: {type: array, items: {$ref: '#/components/schemas/MethodType'}}
        currencies: {type: array, items: {type: string}}
        brands: {type: array, items: {type: string}, description: 'Such as visa or mastercard.'}
        min_amount: {type: [integer, 'null'], format: int64}
        max_amount: {type: [integer, 'null'], format: int64}
    RailHealth:
      type: object
      description: >-
        The rail's health, as seen by the node that answers this request.
      required: [circuit, in_flight, connected]
      properties:
        circuit:
          type: string
          enum: [closed, open, half_open]
          description: >-
            The state of the circuit breaker. While it is open, the rail gets no new payments.
        in_flight: {type: integer}
        connected: {type: [boolean, 'null'], description: 'Null for a rail that keeps no connection.'}
    KeyHolder:
      type: object
      description: >-
        The merchant and mode that a key belongs to.
      required: [id, name, livemode, status, payout_delay_days, reserve, overdraft_limit, time_zone, unique_references]
      properties:
        id: {type: string}
        name: {type: string}
        livemode: {type: boolean}
        status: {$ref: '#/components/schemas/MerchantStatus'}
        payout_delay_days: {type: integer}
        reserve: {$ref: '#/components/schemas/Reserve'}
        overdraft_limit: {$ref: '#/components/schemas/OverdraftLimit'}
        time_zone: {type: string}
        unique_references: {type: boolean}
    Statistics:
      type: object
      description: >-
        Payment statistics, by the UTC day on which each payment was created.
      required: [from, to, days, failures]
      properties:
        from: {type: string, format: date}
        to: {type: string, format: date}
        days:
          type: array
          items: {$ref: '#/components/schemas/StatisticsDay'}
          description: >-
            Days with nothing to count are left out.
        failures: {type: array, items: {$ref: '#/components/schemas/FailureCount'}}
    StatisticsDay:
      type: object
      description: >-
        One day in one currency.
      required: [date, currency, paid, failed, captured, refunded]
      properties:
        date: {type: string, format: date}
        currency: {type: string}
        paid: {type: integer, format: int64}
        failed: {type: integer, format: int64, description: The payments that ended unpaid after at least one attempt.}
        captured: {type: integer, format: int64}
        refunded: {type: integer, format: int64}
    FailureCount:
      type: object
      description: >-
        How many attempts failed for one reason.
      required: [code, attempts]
      properties:
        code: {$ref: '#/components/schemas/FailureCode'}
        attempts: {type: integer, format: int64}
    DisputeStatus:
      type: string
      description: >-
        The status of a dispute.
      enum: [open, under_review, won, lost]
    Dispute:
      type: object
      description: >-
        A payer's claim, through their bank, to have the money back.
      required: [id, payment_id, merchant_id, livemode, status, amount, amount_debited, currency, reason,
        rail_reference, due_by, closed_at, created_at]
      properties:
        id: {type: string}
        payment_id: {type: string}
        merchant_id: {type: string}
        livemode: {type: boolean}
        status: {$ref: '#/components/schemas/DisputeStatus'}
        amount: {$ref: '#/components/schemas/Amount'}
        amount_debited:
          type: integer
          format: int64
          description: >-
            The amount taken from the merchant. It is less than the dispute's amount if part was already refunded, and 0
            after the dispute is won.
        currency: {type: string}
        reason: {type: string}
        rail_reference: {type: [string, 'null']}
        due_by: {type: [string, 'null'], format: date-time}
        closed_at: {type: [string, 'null'], format: date-time}
        reversed_at: {type: [string, 'null'], format: date-time, description: When a lost dispute became won.}
        created_at: {type: string, format: date-time}
        evidence: {type: [string, 'null'],
          description: 'The merchant''s statement. Lists and events leave out the statement and the files.'}
        files: {type: array, items: {$ref: '#/components/schemas/DisputeFile'}}
    DisputeFile:
      type: object
      description: >-
        A file of evidence.
      required: [id, name, size]
      properties:
        id: {type: string}
        name: {type: string}
        size: {type: integer, format: int64}
    DisputeRequest:
      type: object
      description: >-
        A dispute to open.
      properties:
        amount:
          $ref: '#/components/schemas/Amount'
          description: >-
            The default is the whole amount that is neither refunded nor disputed.
        reason: {type: string, maxLength: 200}
        rail_reference: {type: string,
          description: 'The rail''s id for the dispute. If you send the same id again, Sarraf does not open a second
            dispute.'}
        due_by: {type: string, format: date}
    EvidenceRequest:
      type: object
      required: [text]
      properties:
        text: {type: string, maxLength: 20000}
    VerdictRequest:
      type: object
      required: [outcome]
      properties:
        outcome: {type: string, enum: [won, lost]}
    ReturnRequest:
      type: object
      required: [reason]
      properties:
        reason: {type: string, maxLength: 200}
    RoleRequest:
      type: object
      required: [role]
      properties:
        role: {$ref: '#/components/schemas/Role'}
    InvitationRequest:
      type: object
      required: [email, role]
      properties:
        email: {type: string}
        role: {$ref: '#/components/schemas/Role'}
    ResetRequest:
      type: object
      required: [email]
      properties:
        email: {type: string}
    Reconciliation:
      type: object
      description: >-
        A comparison of a settlement file with Sarraf's records.
      required: [id, livemode, name, status, lines, lines_done, matched, amount_differs, not_in_gateway, not_in_file,
        duplicates, error, created_at]
      properties:
        id: {type: string}
        livemode: {type: boolean}
        name: {type: [string, 'null']}
        status: {type: string, enum: [running, done, failed]}
        lines: {type: [integer, 'null'], format: int64,
          description: 'The number of lines in the whole file, after Sarraf has counted them.'}
        lines_done: {type: integer, format: int64}
        matched: {type: integer, format: int64}
        amount_differs: {type: integer, format: int64}
        not_in_gateway: {type: integer, format: int64}
        not_in_file: {type: integer, format: int64}
        duplicates:
          type: integer
          format: int64
          description: >-
            Lines that repeat a line of this file or of an earlier file.
        error: {type: [string, 'null']}
        created_at: {type: string, format: date-time}
    LineResult:
      type: string
      description: >-
        The result for one line.
      enum: [matched, amount_differs, not_in_gateway, not_in_file, duplicate]
    ReconciliationLine:
      type: object
      description: >-
        A line of the file, a movement of money in Sarraf's records, or a pair of the two.
      required: [id, result, line, type, reference, amount, currency, fee, date, merchant_id, payment_id,
        gateway_amount, gateway_currency]
      properties:
        id: {type: string}
        result: {$ref: '#/components/schemas/LineResult'}
        line: {type: [integer, 'null'], format: int64,
          description: 'The line''s number. It is null for a movement that is not in the file.'}
        type: {type: string, enum: [payment, refund, dispute, other]}
        reference: {type: [string, 'null']}
        amount: {type: [integer, 'null'], format: int64}
        currency: {type: string}
        fee: {type: [integer, 'null'], format: int64}
        date: {type: [string, 'null']}
        merchant_id: {type: [string, 'null']}
        payment_id: {type: [string, 'null']}
        gateway_amount: {type: [integer, 'null'], format: int64}
        gateway_currency: {type: [string, 'null']}
    Payout:
      type: object
      description: >-
        Money that the operator pays to a merchant or a vendor.
      required: [id, batch_id, merchant_id, livemode, vendor, name, iban, amount, currency, status, reason,
        created_at]
      properties:
        id: {type: string}
        batch_id: {type: string}
        merchant_id: {type: string}
        livemode: {type: boolean}
        vendor: {type: [string, 'null'], description: 'Null when the merchant itself is paid.'}
        name: {type: string}
        iban: {type: string}
        amount: {$ref: '#/components/schemas/Amount'}
        currency: {type: string}
        status: {type: string, enum: [pending, paid, returned]}
        reason: {type: [string, 'null'], description: Why the payout was returned.}
        created_at: {type: string, format: date-time}
    PayoutAccount:
      type: object
      description: >-
        Where the operator pays a merchant.
      required: [currency, iban]
      properties:
        currency: {type: string}
        iban: {type: string}
    DebtorRequest:
      type: object
      description: >-
        The operator's own account.
      required: [name, iban]
      properties:
        name: {type: string}
        iban: {type: string}
        bic: {type: string}
    Debtor:
      type: object
      description: >-
        The operator's own account.
      required: [name, iban, bic]
      properties:
        name: {type: string}
        iban: {type: string}
        bic: {type: [string, 'null']}
    PayoutBatchRequest:
      type: object
      description: >-
        A batch to create.
      required: [mode, currency, debtor]
      properties:
        mode: {type: string, enum: [test, live]}
        currency: {type: string}
        debtor: {$ref: '#/components/schemas/DebtorRequest'}
        min_amount: {$ref: '#/components/schemas/Amount', description: Balances below this amount are not paid out.}
        merchant_id: {type: string, description: Pay only this merchant and its vendors.}
    PayoutBatch:
      type: object
      description: >-
        The payouts that go to the bank together.
      required: [id, livemode, currency, debtor, count, pending, amount, skipped, held_back, held_back_count, created_at]
      properties:
        id: {type: string}
        livemode: {type: boolean}
        currency: {type: string}
        debtor: {$ref: '#/components/schemas/Debtor'}
        count: {type: integer, format: int64}
        pending: {type: integer, format: int64}
        amount: {type: integer, format: int64}
        skipped:
          type: array
          items: {type: string}
          description: >-
            The first 100 merchants and vendors who were left out because they have no account.
        held_back: {type: array, items: {$ref: '#/components/schemas/HeldBack'}, description: 'What the batch did not pay. It lists up to 1,000, and the reasons that need the operator come first.'}
        held_back_count: {type: integer, format: int64, description: 'The length of the whole list.'}
        created_at: {type: string, format: date-time}
    HeldBack:
      type: object
      required: [merchant_id, vendor, name, reason, amount]
      properties:
        merchant_id: {type: string}
        vendor: {type: [string, 'null'], description: 'Null for the merchant itself.'}
        name: {type: string}
        reason: {$ref: '#/components/schemas/HoldReason'}
        amount: {type: integer, format: int64}
    ReturnedAccount:
      type: object
      description: >-
        An account that has returned a payout. Nothing is paid to it until the operator confirms it.
      required: [livemode, iban, payout_id, vendor, name, reason]
      properties:
        livemode: {type: boolean}
        iban: {type: string}
        payout_id: {type: string}
        vendor: {type: [string, 'null'], description: 'Null for the merchant itself.'}
        name: {type: string}
        reason: {type: [string, 'null']}
    ConfirmationRequest:
      type: object
      required: [iban]
      properties:
        iban: {type: string}
      examples:
        - {iban: LY53027001000000000000011}
    AdjustedAgainst:
      type: string
      description: >-
        The other side of an adjustment. `bank` is money transferred between you and the party outside a payout.
      enum: [suspense, fees, bank]
    AdjustmentRequest:
      type: object
      required: [mode, currency, amount, against, reason]
      properties:
        mode: {type: string, enum: [test, live]}
        currency: {type: string}
        amount: {type: integer, format: int64, minimum: -999999999999, maximum: 999999999999,
          description: 'Positive to credit the party, negative to debit it. Not zero.'}
        against: {$ref: '#/components/schemas/AdjustedAgainst'}
        reason: {type: string, maxLength: 1000, description: 'The merchant sees it.'}
        vendor: {type: string, description: 'Adjusts this vendor''s balance in place of the merchant''s.'}
      examples:
        - {mode: test, currency: MAD, amount: 100000, against: bank, reason: Debt repaid by transfer}
    Adjustment:
      type: object
      description: >-
        An entry that the operator has made by hand. It is never changed.
      required: [id, merchant_id, livemode, vendor, amount, currency, against, reason, author, created_at]
      properties:
        id: {type: string}
        merchant_id: {type: string}
        livemode: {type: boolean}
        vendor: {type: [string, 'null'], description: 'Null for the merchant itself.'}
        amount: {type: integer, format: int64, description: 'Positive if the party was credited.'}
        currency: {type: string}
        against: {$ref: '#/components/schemas/AdjustedAgainst'}
        reason: {type: string}
        author: {type: string}
        created_at: {type: string, format: date-time}
    Funds:
      type: object
      description: >-
        Where the money of one currency is. In each list the largest amount comes first.
      required: [currency, totals, rails, owed, debts, shortfalls, suspense]
      properties:
        currency: {type: string}
        totals: {$ref: '#/components/schemas/FundsTotals'}
        rails: {type: array, items: {$ref: '#/components/schemas/RailFunds'}}
        owed: {type: array, items: {$ref: '#/components/schemas/PartyFunds'}, description: 'Those whose balance is positive.'}
        debts: {type: array, items: {$ref: '#/components/schemas/PartyFunds'}, description: 'Those whose balance is negative. Each amount is positive.'}
        shortfalls: {type: array, items: {$ref: '#/components/schemas/PartyFunds'}, description: 'Merchants who, with their vendors, owe you more than you hold for them. Unpaid fees count.'}
        suspense: {type: array, items: {$ref: '#/components/schemas/PartyFunds'}, description: 'A negative amount is a loss that nobody bears yet.'}
    FundsTotals:
      type: object
      description: >-
        collected + bank = direct + owed - debt + set_aside + suspense + fees + payouts_pending + paid_out.
      required: [collected, bank, direct, owed, debt, set_aside, suspense, fees, payouts_pending, paid_out, shortfall]
      properties:
        collected: {type: integer, format: int64, description: 'What the rails have collected, less what they have paid back.'}
        bank: {type: integer, format: int64, description: 'What adjustments record as received by transfer, less what they record as sent.'}
        direct: {type: integer, format: int64, description: 'What rails have paid straight to merchants.'}
        owed: {type: integer, format: int64}
        debt: {type: integer, format: int64}
        set_aside: {type: integer, format: int64, description: 'Money that waits for refunds and disputes to be decided.'}
        suspense: {type: integer, format: int64}
        fees: {type: integer, format: int64}
        payouts_pending: {type: integer, format: int64}
        paid_out: {type: integer, format: int64}
        shortfall: {type: integer, format: int64, description: 'The debts and losses in suspense that no balance of the same merchant covers.'}
    RailFunds:
      type: object
      required: [rail, amount]
      properties:
        rail: {type: string}
        amount: {type: integer, format: int64}
    PartyFunds:
      type: object
      required: [merchant_id, vendor, name, amount]
      properties:
        merchant_id: {type: string}
        vendor: {type: [string, 'null'], description: 'Null for the merchant itself.'}
        name: {type: string}
        amount: {type: integer, format: int64}
    Trouble:
      type: object
      description: >-
        An operator case, which is a problem with a payment that the operator can resolve.
      required: [subject, kind, amount]
      properties:
        subject: {type: string, description: The id of the operation or dispute that the case is about.}
        kind: {type: string, enum: [outcome_unknown, not_undone, paid_out_unplanned]}
        amount: {type: integer, format: int64}
    Verdict:
      type: string
      description: >-
        Use `succeeded` or `failed` for an unknown outcome. Use `settled` for any other kind of case.
        Use `kept` for late money that will not go back to the payer. An adjustment can then take it out of suspense.
      enum: [succeeded, failed, settled, kept]
    Resolution:
      type: object
      description: >-
        What the operator decided.
      required: [subject, verdict, reason, by, at]
      properties:
        subject: {type: string}
        verdict: {$ref: '#/components/schemas/Verdict'}
        reason: {type: string}
        by: {type: string}
        at: {type: string, format: date-time}
    ResolveRequest:
      type: object
      description: >-
        The operator's decision on a case.
      required: [subject, outcome, reason]
      properties:
        subject: {type: string, description: 'The `subject` of one of the cases in the payment''s `troubles`.'}
        outcome: {$ref: '#/components/schemas/Verdict'}
        reason: {type: string, maxLength: 1000}
        rail_reference: {type: string,
          description: 'The rail''s id for the operation. A later capture or refund may need it.'}
    UnsettledPayment:
      type: object
      description: >-
        A payment in the operator's queue.
      required: [id, merchant_id, livemode, status, amount, currency, flagged, troubles, created_at]
      properties:
        id: {type: string}
        merchant_id: {type: string}
        livemode: {type: boolean}
        status: {type: string}
        amount: {type: integer, format: int64}
        currency: {type: string}
        flagged: {type: boolean, description: True if Sarraf cannot resolve the payment alone and needs the operator.}
        troubles: {type: array, items: {$ref: '#/components/schemas/Trouble'}}
        created_at: {type: string, format: date-time}
    Role:
      type: string
      description: >-
        What a member may do in the dashboard.
      enum: [read_only, manager, admin, owner]
    Member:
      type: object
      description: >-
        Someone on a team.
      required: [id, email, role, has_totp]
      properties:
        id: {type: string}
        email: {type: string}
        role: {$ref: '#/components/schemas/Role'}
        has_totp: {type: boolean}
    Invitation:
      type: object
      description: >-
        A link that works once.
      required: [id, merchant_id, email, role, expires_at, url]
      properties:
        id: {type: string}
        merchant_id: {type: string}
        email: {type: string}
        role: {anyOf: [{$ref: '#/components/schemas/Role'}, {type: 'null'}], description: 'Null for a password reset.'}
        expires_at: {type: string, format: date-time}
        url: {type: [string, 'null'], format: uri, description: Shown only when the link is created.}
    ActivityEntry:
      type: object
      description: >-
        Something done in the dashboard or with an admin key.
      required: [id, merchant_id, actor, action, target, result, address, created_at]
      properties:
        id: {type: string}
        merchant_id: {type: string}
        actor: {type: string}
        action: {type: string}
        target: {type: [string, 'null']}
        result: {type: [string, 'null'],
          description: 'Either `done` or an error code. It is null if the result is not known.'}
        address: {type: string}
        created_at: {type: string, format: date-time}
    Audit:
      type: object
      required: [ok, problems, payments_checked, entries_checked]
      properties:
        ok: {type: boolean}
        problems: {type: array, items: {$ref: '#/components/schemas/AuditProblem'},
          description: The first 100 problems.}
        payments_checked: {type: integer, format: int64}
        entries_checked: {type: integer, format: int64}
    AuditProblem:
      type: object
      required: [merchant_id, livemode, payment_id, message]
      properties:
        merchant_id: {type: string}
        livemode: {type: boolean}
        payment_id: {type: string,
          description: The id of the payment or payout. It is empty for a problem with a running total.}
        message: {type: string}
    Health:
      type: object
      required: [status, database, workers]
      properties:
        status: {type: string, enum: [ok, unhealthy]}
        database: {type: string, enum: [ok, unreachable]}
        workers: {type: object, additionalProperties: {type: string, enum: [ok, stalled]}}
    ErrorBody:
      type: object
      required: [error]
      properties:
        error: {$ref: '#/components/schemas/ErrorDetail'}
    ErrorDetail:
      type: object
      required: [code, message, param, retryable, request_id]
      properties:
        code: {type: string}
        message: {type: string}
        param: {type: [string, 'null'], description: 'The field at fault, such as payment_method.card.number.'}
        retryable: {type: boolean, description: 'Whether the same request may succeed later.'}
        request_id: {type: string}
    PaymentList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Payment'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    PaymentLinkList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/PaymentLink'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    CustomerList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Customer'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    SavedCardList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/SavedCard'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    MandateList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Mandate'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    VendorList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Vendor'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    BlockList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Block'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    RefundList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Refund'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    LedgerEntryList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/LedgerEntry'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    WebhookEndpointList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/WebhookEndpoint'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    EventList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Event'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    DeliveryList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Delivery'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    MerchantList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Merchant'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    KeyList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Key'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    RailList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Rail'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    DisputeList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Dispute'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    ReconciliationList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Reconciliation'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    ReconciliationLineList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/ReconciliationLine'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    PayoutList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Payout'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    PayoutAccountList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/PayoutAccount'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    ReturnedAccountList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/ReturnedAccount'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    AdjustmentList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Adjustment'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    FundsList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Funds'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    PayoutBatchList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/PayoutBatch'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    UnsettledPaymentList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/UnsettledPayment'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    MemberList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Member'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    InvitationList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/Invitation'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
    ActivityEntryList:
      type: object
      required: [data, has_more, next_cursor]
      properties:
        data: {type: array, items: {$ref: '#/components/schemas/ActivityEntry'}}
        has_more: {type: boolean}
        next_cursor: {type: [string, 'null']}
