// Enhancements for the payer's pages. Every step works without them.
import { assist, check } from "./card.js";

const LEAVE_AFTER_MS = 8_000;
const RETRY_SUBMIT_AFTER_MS = 15_000;

const framedBy = document.body.dataset.framedBy;
const offline = document.getElementById("offline");

/** @param {string} selector */
const find = (selector) => /** @type {HTMLElement | null} */ (document.querySelector(selector));

/** @param {object} message */
const tellMerchant = (message) => framedBy && parent.postMessage({ source: "sarraf", ...message }, framedBy);

/** Reloads the page with a GET, as soon as the browser is online. */
function reload() {
  if (!navigator.onLine) return addEventListener("online", reload, { once: true });
  const url = new URL(location.href);
  url.searchParams.delete("code");
  location.replace(url.pathname + url.search);
}

function showConnection() {
  if (offline) offline.hidden = navigator.onLine;
}

/** @param {HTMLFormElement} form */
function guard(form) {
  assist(form);
  form.addEventListener("submit", (event) => {
    const unchecked = event.submitter?.hasAttribute("formnovalidate");
    if (!navigator.onLine || form.hasAttribute("aria-busy") || (!unchecked && check(form))) {
      event.preventDefault();
      if (!navigator.onLine) offline?.scrollIntoView({ block: "nearest" });
      return;
    }
    form.setAttribute("aria-busy", "true");
    // The server recognizes a repeated form, so it is safe to send it again on a slow connection.
    setTimeout(() => form.removeAttribute("aria-busy"), RETRY_SUBMIT_AFTER_MS);
  });
}

/** @param {HTMLElement} timer */
function countDown(timer) {
  const seconds = Number(timer.dataset.seconds);
  const end = Date.now() + seconds * 1000;
  /** @param {number} value */
  const pad = (value) => String(value).padStart(2, "0");
  const ticking = setInterval(() => {
    const left = Math.round((end - Date.now()) / 1000);
    const shown = Math.max(0, left);
    const minutes = Math.floor(shown / 60);
    timer.textContent = `${minutes >= 60 ? `${Math.floor(minutes / 60)}:${pad(minutes % 60)}` : minutes}:${pad(shown % 60)}`;
    if (left <= -2) {
      clearInterval(ticking);
      if (!find("[aria-busy]")) reload();
    }
  }, 1000);
}

/**
 * Takes a payer back to the merchant, once, unless they show any wish to stay.
 * @param {HTMLAnchorElement} link
 * @param {HTMLElement} notice
 */
function leaveSoon(link, notice) {
  if (history.state?.seen) return;
  history.replaceState({ seen: true }, "");
  const leaving = setTimeout(() => location.assign(link.href), LEAVE_AFTER_MS);
  notice.hidden = false;
  for (const type of ["click", "keydown", "beforeprint"]) {
    addEventListener(type, () => {
      clearTimeout(leaving);
      notice.hidden = true;
    });
  }
}

showConnection();
addEventListener("online", showConnection);
addEventListener("offline", showConnection);
// A page restored by the back button may show an outdated payment.
addEventListener("pageshow", (event) => event.persisted && reload());
addEventListener("keydown", (event) => event.key === "Escape" && tellMerchant({ type: "close" }));
document.querySelectorAll("form").forEach(guard);
for (const timer of document.querySelectorAll("[data-seconds]")) countDown(/** @type {HTMLElement} */ (timer));

const waiting = find("[data-watch]");
if (waiting) import("./watch.js").then(({ watch }) => watch(waiting, reload));

const print = find("[data-print]");
if (print) {
  print.hidden = false;
  print.addEventListener("click", () => window.print());
}

const result = find("[data-result]")?.dataset.result;
if (result) tellMerchant({ type: "result", payment: JSON.parse(result) });
find("[data-close]")?.addEventListener("click", () => tellMerchant({ type: "close" }));
// The button starts disabled, because a click before this point would be lost.
find("[data-close]")?.removeAttribute("disabled");

const exit = find("a[data-leave]");
const notice = find("#leaving");
if (exit instanceof HTMLAnchorElement && notice) leaveSoon(exit, notice);
