// Reloads a waiting page when its payment changes. The server pushes changes, and polling is the fallback.

const FAST_MS = 3_000;
const SLOW_MS = 10_000;
const FAST_FOR_MS = 30_000;
const ASK_FOR_MS = 300_000;

/**
 * @param {HTMLElement} section names the payment's URL and the state that the page shows
 * @param {() => void} reload
 */
export function watch(section, reload) {
  const { watch: base, mark } = section.dataset;
  const note = section.querySelector("[data-stopped]");
  const waitingText = note?.textContent ?? "";
  /** @type {EventSource | undefined} */
  let stream;
  /** @type {number | undefined} */
  let timer;
  let changed = false;

  /** @param {{mark?: string}} status */
  function receive(status) {
    if (changed || !status.mark || status.mark === mark) return;
    changed = true;
    stream?.close();
    reload();
  }

  function poll() {
    // Ignore a failure, because the next poll is already scheduled.
    fetch(`${base}/status`).then((response) => response.json()).then(receive, () => {});
  }

  /** @param {number} elapsed */
  function keepPolling(elapsed) {
    const wait = elapsed < FAST_FOR_MS ? FAST_MS : SLOW_MS;
    if (elapsed + wait > ASK_FOR_MS) {
      if (note) note.textContent = note.getAttribute("data-stopped");
      return;
    }
    timer = setTimeout(() => {
      poll();
      keepPolling(elapsed + wait);
    }, wait);
  }

  function stopAsking() {
    clearTimeout(timer);
    timer = undefined;
    if (note && note.textContent !== waitingText) note.textContent = waitingText;
  }

  function connect() {
    stream?.close();
    stopAsking();
    // Poll until the first event arrives, because a proxy may buffer the stream without an error.
    keepPolling(0);
    stream = new EventSource(`${base}/events`);
    stream.onmessage = (event) => {
      stopAsking();
      receive(JSON.parse(event.data));
    };
    stream.onerror = () => timer === undefined && keepPolling(0);
  }

  connect();
  addEventListener("online", connect);
  // A phone that returns from a banking app may not know that its connection is dead.
  document.addEventListener("visibilitychange", () => document.hidden || connect());
}
