// Formats and checks what is typed into a form. The server checks it all again, so this only saves a round trip.

/**
 * The digits in what was typed, in ASCII, whether they were Latin, Arabic or Persian.
 * @param {string} typed
 */
export const digits = (typed) =>
  typed.replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) & 15)).replace(/\D/g, "");

/** @type {[RegExp, string][]} */
const NETWORKS = [[/^4/, "Visa"], [/^(5[1-5]|2[2-7])/, "Mastercard"], [/^3[47]/, "Amex"]];

/** @param {string} number */
const passesLuhn = (number) =>
  [...number].reverse().reduce((sum, digit, i) => {
    const weighted = Number(digit) * ((i % 2) + 1);
    return sum + (weighted > 9 ? weighted - 9 : weighted);
  }, 0) % 10 === 0;

/**
 * Reads 12/30, 1/2030, 1230, or the 2030-12 that some browsers fill in.
 * @param {string} typed
 * @returns {[month: string, year: string]}
 */
export function expiryParts(typed) {
  const [first = "", second] = typed.split(/[/.\-]/).map(digits);
  if (second !== undefined) {
    return first.length === 4 ? [second.padStart(2, "0"), first] : [first.padStart(2, "0"), second];
  }
  const padded = /^[2-9]/.test(first) ? `0${first}` : first;
  return [padded.slice(0, 2), padded.slice(2)];
}

/** @type {Record<string, (typed: string) => string>} */
const FORMATS = {
  number: (typed) => {
    const number = digits(typed).slice(0, 19);
    const groups = /^3[47]/.test(number) ? number.match(/^(\d{1,4})(\d{0,6})(\d*)$/)?.slice(1) : number.match(/\d{1,4}/g);
    return (groups ?? []).join(" ").trim();
  },
  expiry: (typed) => {
    const [month, year] = expiryParts(typed);
    return year ? `${month}/${year.slice(0, 4)}` : month;
  },
  cvc: (typed) => digits(typed).slice(0, 4),
  code: (typed) => digits(typed).slice(0, 6),
};

/**
 * What is wrong with a field, or "".
 * @param {HTMLInputElement} input
 */
function problem(input) {
  const invalid = input.dataset.invalid ?? "";
  const typed = digits(input.value);
  switch (input.name) {
    case "number":
      return typed.length >= 12 && passesLuhn(typed) ? "" : invalid;
    case "expiry": {
      const [month, year] = expiryParts(input.value);
      if (!/^(0[1-9]|1[0-2])$/.test(month) || !/^(20)?\d\d$/.test(year)) return invalid;
      // Allow one extra day for time zones.
      const expired = new Date(2000 + Number(year.slice(-2)), Number(month), 2) < new Date();
      return expired ? (input.closest("[data-expired]")?.getAttribute("data-expired") ?? invalid) : "";
    }
    case "cvc":
      return typed.length >= 3 ? "" : invalid;
    case "code":
      return typed.length === 6 ? "" : invalid;
    default:
      return input.value.trim() ? "" : invalid;
  }
}

/**
 * @param {HTMLInputElement} input
 * @param {string} message
 */
export function showProblem(input, message) {
  const place = document.getElementById(`${input.id}-error`);
  if (place) place.textContent = message;
  if (message) input.setAttribute("aria-invalid", "true");
  else input.removeAttribute("aria-invalid");
}

/**
 * Shows what is wrong with each field of a form, and gives the first field at fault.
 * @param {HTMLFormElement} form
 */
export function check(form) {
  const faulty = [...form.querySelectorAll("input")].filter((input) => input.dataset.invalid).filter((input) => {
    const message = problem(input);
    showProblem(input, message);
    return message;
  });
  faulty[0]?.focus();
  return faulty[0];
}

/** @param {HTMLInputElement} input */
function reformat(input) {
  const formatted = FORMATS[input.name]?.(input.value) ?? input.value;
  if (formatted === input.value) return;
  const caret = input.selectionStart ?? input.value.length;
  const atEnd = caret === input.value.length;
  let digitsBefore = digits(input.value.slice(0, caret)).length;
  input.value = formatted;
  if (atEnd) return;
  let position = 0;
  while (digitsBefore > 0 && position < formatted.length) {
    if (/\d/.test(formatted.charAt(position++))) digitsBefore--;
  }
  input.setSelectionRange(position, position);
}

/** @param {HTMLFormElement} form */
export function assist(form) {
  for (const input of form.querySelectorAll("input")) {
    const network = input.name === "number" ? document.createElement("span") : null;
    if (network) {
      network.className = "network";
      input.after(network);
    }
    input.addEventListener("input", (event) => {
      if (!(event instanceof InputEvent && event.isComposing)) reformat(input);
      showProblem(input, "");
      if (network) network.textContent = NETWORKS.find(([start]) => start.test(input.value))?.[1] ?? "";
    });
  }
}
