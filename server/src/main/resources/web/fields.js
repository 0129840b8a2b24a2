// Runs inside the frame of the hosted card fields. The card goes from here to Sarraf, and only a token comes out.
import { assist, check, digits, expiryParts, showProblem } from "./card.js";

const { framedBy = "", key, offline } = document.body.dataset;
const form = /** @type {HTMLFormElement} */ (document.querySelector("form"));

/** @param {string} name */
const field = (name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name));

/** @param {object} message */
const tellMerchant = (message) => parent.postMessage({ source: "sarraf", ...message }, framedBy);

/** @returns {Promise<{token: object} | {error: {code: string, message?: string, param?: string}}>} */
async function createToken() {
  if (!key) return { error: { code: "invalid_api_key", message: "publishableKey is not a valid publishable key." } };
  const faulty = check(form);
  if (faulty) return { error: { code: "invalid_parameter", message: faulty.dataset.invalid, param: faulty.name } };

  const [month, year] = expiryParts(field("expiry").value);
  const card = {
    number: digits(field("number").value),
    exp_month: Number(month),
    exp_year: Number(year),
    cvc: digits(field("cvc").value),
    holder_name: field("name").value.trim() || null,
  };
  try {
    const response = await fetch("/v1/tokens", {
      method: "POST",
      headers: { Authorization: `Bearer ${key}`, "Content-Type": "application/json" },
      body: JSON.stringify({ card }),
    });
    const answer = await response.json();
    if (response.ok) return { token: answer };
    const refused = field(String(answer.error.param).replace(/^card\./, "").replace(/^exp_.*/, "expiry"));
    if (refused) showProblem(refused, refused.dataset.invalid ?? "");
    return { error: answer.error };
  } catch {
    return { error: { code: "network_error", message: offline } };
  }
}

assist(form);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  tellMerchant({ type: "submit" });
});
addEventListener("message", async (event) => {
  if (event.source === parent && event.origin === framedBy && event.data?.type === "token") {
    tellMerchant({ type: "token", request: event.data.request, ...(await createToken()) });
  }
});
new ResizeObserver(() => tellMerchant({ type: "size", height: document.body.offsetHeight })).observe(document.body);
tellMerchant({ type: "ready" });
