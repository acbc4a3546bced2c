// The report reads without this script: an icon is then a plain link to its screen.
(() => {
  'use strict';
  const viewer = document.getElementById('viewer');
  if (!viewer) {
    return;
  }
  const part = name => document.getElementById('viewer-' + name);
  const openers = [...document.querySelectorAll('a[data-order]')]
      .sort((a, b) => a.dataset.order - b.dataset.order);
  let shown = 0;

  function show(index) {
    const opener = openers[index];
    if (!opener) {
      return;
    }
    shown = index;
    const line = opener.closest('[id]');
    const text = selector => line.querySelector(selector)?.textContent.trim() ?? '';
    const step = text('.number') && 'Step ' + text('.number');
    const {persona, moment, address} = opener.dataset;
    part('title').textContent = text('.says');
    part('context').textContent = [step, persona, moment].filter(Boolean).join(' · ');
    part('why').textContent = text('.why');
    part('address').textContent = address;
    part('replay').textContent = text('.replay');
    part('key').hidden = !line.matches('.enter, .press');
    // Not the disabled attribute, which would drop the focus out of the dialog.
    part('previous').setAttribute('aria-disabled', index === 0);
    part('next').setAttribute('aria-disabled', index === openers.length - 1);

    // A new frame adds nothing to the history. Without allow-scripts nothing in it can run.
    const frame = document.createElement('iframe');
    frame.setAttribute('sandbox', 'allow-same-origin');
    frame.title = 'Captured screen';
    frame.src = opener.getAttribute('href');
    part('screen').replaceChildren(frame);
  }

  function unfold(element) {
    for (let group = element?.closest('details'); group; group = group.parentElement.closest('details')) {
      group.open = true;
    }
  }

  function reveal() {
    const target = document.getElementById(location.hash.slice(1));
    unfold(target);
    target?.scrollIntoView({block: 'nearest'});
  }

  document.addEventListener('click', event => {
    const opener = event.target.closest('a[data-order]');
    if (opener && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
      event.preventDefault();
      show(openers.indexOf(opener));
      viewer.showModal();
    } else if (event.target === viewer) {
      viewer.close();
    }
  });
  viewer.addEventListener('keydown', event => {
    const move = {ArrowLeft: -1, ArrowRight: 1}[event.key];
    if (move && !event.altKey) {
      show(shown + move);
    }
  });
  viewer.addEventListener('close', () => {
    unfold(openers[shown]);
    openers[shown].focus();
  });
  part('previous').addEventListener('click', () => show(shown - 1));
  part('next').addEventListener('click', () => show(shown + 1));
  part('close').addEventListener('click', () => viewer.close());
  window.addEventListener('hashchange', reveal);
  reveal();
})();

// The index's search keeps the use cases that have every word.
(() => {
  'use strict';
  const search = document.getElementById('search');
  if (!search) {
    return;
  }
  const plain = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const searchable = selector => [...document.querySelectorAll(selector)]
      .map(element => ({element, text: plain(element.textContent + ' ' + (element.dataset.keywords ?? ''))}));
  const cards = searchable('.card');
  const actions = searchable('.actions li');

  search.parentElement.hidden = false;
  search.addEventListener('input', () => {
    const words = plain(search.value).split(/\s+/).filter(Boolean);
    for (const {element, text} of [...cards, ...actions]) {
      element.hidden = !words.every(word => text.includes(word));
    }
    const shown = cards.filter(card => !card.element.hidden).length;
    document.getElementById('matches').textContent = words.length ? `${shown} of ${cards.length} shown` : '';
  });
})();
