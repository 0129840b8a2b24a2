// OpenWave's widget, as a wrapper of sarraf.js.
(() => {
  /**
   * @typedef {object} Options
   * @property {string} sessionId
   * @property {string} [locale]
   * @property {(event: {session_id: string, status: string, receipt_url: string}) => void} [onSuccess]
   * @property {(event: {session_id: string, status: string, code: string, message: string}) => void} [onFailed]
   * @property {() => void} [onClose]
   */

  const source = /** @type {HTMLScriptElement} */ (document.currentScript).src;

  /** @type {Promise<{checkout: (options: object) => unknown}>} */
  const sarraf = new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = new URL("/js/sarraf.js", source).href;
    script.onload = () => resolve(Reflect.get(window, "Sarraf"));
    script.onerror = () => reject(new Error("The checkout could not be loaded."));
    document.head.append(script);
  });

  /** @param {Options} options */
  function checkout({ sessionId, locale, onSuccess, onFailed, onClose }) {
    if (!sessionId) throw new TypeError("openwave.checkout needs a sessionId.");
    const url = new URL(`../pay/${encodeURIComponent(sessionId)}`, source).href;

    /** @param {{status: string, failure: {code: string, message: string} | null}} payment */
    const failed = ({ status, failure }) => {
      const word = status === "canceled" ? "CANCELLED" : status.toUpperCase();
      const message = failure?.message ?? `The payment was ${word.toLowerCase()}.`;
      onFailed?.({ session_id: sessionId, status: word, code: failure?.code.toUpperCase() ?? word, message });
    };
    const succeeded = () => onSuccess?.({ session_id: sessionId, status: "COMPLETED", receipt_url: url });
    return sarraf.then(
      (widget) => widget.checkout({ url, locale, onSuccess: succeeded, onFailure: failed, onClose }),
      (error) => failed({ status: "pending", failure: { code: "network_error", message: error.message } }),
    );
  }

  Object.assign(window, { openwave: { checkout } });
})();
