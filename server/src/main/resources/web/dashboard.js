// Small enhancements. Every page works without them.

// A report that is still being made is fetched again until it is done.
async function follow() {
  if (!document.querySelector('progress')) return;
  await new Promise(resolve => setTimeout(resolve, 1500));
  try {
    const page = new DOMParser().parseFromString(await (await fetch(location.href)).text(), 'text/html');
    const fresh = page.querySelector('main');
    if (fresh) document.querySelector('main')?.replaceWith(fresh);
  } catch {
    // The connection is down. The next poll tries again.
  }
  follow();
}
follow();

// On a phone the menu scrolls sideways, and the current section may be out of sight.
document.querySelector('.sections [aria-current]')?.scrollIntoView({block: 'nearest', inline: 'center'});
document.querySelector('#refusal')?.scrollIntoView({block: 'center'});

addEventListener('submit', event => {
  if (event.target instanceof HTMLFormElement && event.target.method === 'post') event.target.setAttribute('aria-busy', 'true');
});
addEventListener('pageshow', () => document.querySelector('[aria-busy]')?.removeAttribute('aria-busy'));
