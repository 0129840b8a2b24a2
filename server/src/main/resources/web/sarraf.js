// Sarraf for merchants' pages: checkout in a modal, and hosted card fields. Neither lets the page see a card.
(() => {
  /**
   * @typedef {object} Outcome What the payer's browser saw. Fulfil orders on the webhook, not on this.
   * @property {string} id
   * @property {string} status
   * @property {boolean} paid
   * @property {{code: string, message: string} | null} failure
   *
   * @typedef {object} CheckoutOptions
   * @property {string} [url] a payment's checkout_url, a payment link, or a mandate's consent_url
   * @property {string} [clientSecret] in place of the url
   * @property {string} [locale]
   * @property {(payment: Outcome) => void} [onSuccess]
   * @property {(payment: Outcome) => void} [onFailure] it failed, was canceled or expired; a decline that can be retried is not this
   * @property {(payment: Outcome | null) => void} [onClose] null if the payment was still open
   *
   * @typedef {object} FieldsOptions
   * @property {string} publishableKey
   * @property {string | Element} container
   * @property {string} [locale]
   * @property {() => void} [onSubmit] the payer pressed Enter
   */

  const LOAD_WITHIN_MS = 30_000;
  const gateway = new URL(/** @type {HTMLScriptElement} */ (document.currentScript).src).origin;

  /**
   * A frame on the gateway, whose messages, and no others, go to the listener.
   * @param {string} address
   * @param {string} title
   * @param {string | undefined} locale
   * @param {(message: any) => void} listener
   */
  function frame(address, title, locale, listener) {
    const url = new URL(address, gateway);
    url.searchParams.set("embed", location.origin);
    if (locale) url.searchParams.set("lang", locale);
    const iframe = document.createElement("iframe");
    iframe.src = url.href;
    iframe.title = title;
    Object.assign(iframe.style, { display: "block", width: "100%", border: "0" });

    /** @param {MessageEvent} event */
    const receive = (event) => {
      if (event.source === iframe.contentWindow && event.origin === url.origin && event.data?.source === "sarraf") {
        listener(event.data);
      }
    };
    addEventListener("message", receive);
    const remove = () => {
      removeEventListener("message", receive);
      iframe.remove();
    };
    return { iframe, remove };
  }

  /** @param {CheckoutOptions} options */
  function checkout({ url, clientSecret, locale, onSuccess, onFailure, onClose }) {
    if (!url && !clientSecret) throw new TypeError("Sarraf.checkout needs a url or a clientSecret.");
    if (url && !/^https?:/.test(new URL(url, gateway).protocol)) throw new TypeError("url must be a checkout_url.");
    /** @type {Outcome | null} */
    let outcome = null;
    const dialog = document.createElement("dialog");
    const { iframe, remove } = frame(url ?? `/pay/${clientSecret}`, "Checkout", locale, (message) => {
      if (message.type === "close") dialog.close();
      if (message.type === "result" && !outcome) {
        outcome = message.payment;
        (message.payment.paid ? onSuccess : onFailure)?.(message.payment);
      }
    });

    const close = document.createElement("button");
    close.type = "button";
    close.textContent = "×";
    close.ariaLabel = { fr: "Fermer", ar: "إغلاق" }[(locale ?? navigator.language).slice(0, 2)] ?? "Close";
    close.addEventListener("click", () => dialog.close());
    // Styles are set through the DOM, which a merchant's content security policy allows.
    close.style.cssText =
      "display:block;width:2.5rem;height:2rem;margin:0 0 0 auto;padding:0;border:0;background:none;color:#1a1f2e;font:1.5rem/1 sans-serif;cursor:pointer";
    iframe.style.height = "calc(100% - 2rem)";
    dialog.style.cssText =
      "width:min(30rem,100vw);height:min(50rem,100dvh);max-width:none;max-height:none;margin:auto;padding:0;border:0;border-radius:.75rem;overflow:hidden;background:#f6f7f9;box-shadow:0 0 0 100vmax #0008";
    dialog.ariaLabel = iframe.title;
    dialog.addEventListener("close", () => {
      remove();
      dialog.remove();
      onClose?.(outcome);
    });
    dialog.append(close, iframe);
    document.body.append(dialog);
    dialog.showModal();
    iframe.focus();
    return { close: () => dialog.close() };
  }

  /** @param {FieldsOptions} options */
  function cardFields({ publishableKey, container, locale, onSubmit }) {
    const place = typeof container === "string" ? document.querySelector(container) : container;
    if (!place) throw new TypeError("Sarraf.cardFields needs a container that is on the page.");
    if (!publishableKey?.startsWith("pk_")) throw new TypeError("publishableKey must start with pk_. Never put a secret key in a page.");

    /** @type {Map<number, (message: any) => void>} */
    const waiting = new Map();
    let requests = 0;
    let loaded = () => {};
    /** @type {Promise<void>} */
    const ready = new Promise((resolve) => (loaded = resolve));
    const { iframe, remove } = frame(`/js/card-fields?key=${encodeURIComponent(publishableKey)}`, "Card details", locale, (message) => {
      if (message.type === "ready") loaded();
      if (message.type === "size") iframe.style.height = `${message.height}px`;
      if (message.type === "submit") onSubmit?.();
      if (message.type === "token") waiting.get(message.request)?.(message);
    });
    iframe.style.height = "17rem";
    place.append(iframe);

    /** @returns {Promise<{id: string}>} rejected with an Error that has the API's `code` and `param` */
    const createToken = () =>
      new Promise((resolve, reject) => {
        const request = ++requests;
        /** @param {any} message */
        const settle = ({ token, error }) => {
          waiting.delete(request);
          if (token) resolve(token);
          else reject(Object.assign(new Error(error.message), error));
        };
        waiting.set(request, settle);
        setTimeout(settle, LOAD_WITHIN_MS, { error: { code: "network_error", message: "The card fields did not answer." } });
        ready.then(() => iframe.contentWindow?.postMessage({ type: "token", request }, gateway));
      });
    return { ready, createToken, destroy: remove };
  }

  Object.assign(window, { Sarraf: { checkout, cardFields } });
})();
