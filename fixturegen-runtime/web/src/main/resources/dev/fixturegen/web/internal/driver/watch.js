// Runs before a page's own scripts, and notes what they set off, so that a step can wait for it.
function watch(isEarly) {
  if (window.__fixturegen) {
    return window.__fixturegen;
  }
  var LONGEST_TIMER = 4000;
  var state = window.__fixturegen =
      {elements: [], entered: [], requests: [], timers: {}, seen: {}, leaving: false};

  // A new window can be quicker than the driver. What its scripts have begun is then unknown.
  if (!isEarly && document.querySelector('script')) {
    state.timers.unknown = true;
    window.setTimeout(function () { delete state.timers.unknown; }, LONGEST_TIMER);
  }

  // What a page does for the third time since the last step, it does for ever.
  function isRoutine(work) {
    state.seen[work] = (state.seen[work] || 0) + 1;
    return state.seen[work] > 2;
  }

  function begin(address, isPoll) {
    var request = {address: String(address), overdue: false, isPoll: isPoll};
    state.requests.push(request);
    return function () {
      state.requests = state.requests.filter(function (other) { return other !== request; });
    };
  }

  // Long numbers are the time stamps by which a poll avoids the cache.
  function isPoll(address, body) {
    return isRoutine(String(address).replace(/\d{9,}/g, '') + (typeof body === 'string' ? body : ''));
  }

  function around(owner, name, advice) {
    var original = owner && owner[name];
    if (typeof original === 'function') {
      owner[name] = function () {
        return advice.call(this, original, Array.prototype.slice.call(arguments));
      };
    }
  }

  around(XMLHttpRequest.prototype, 'open', function (open, args) {
    this.__fixturegenAddress = args[1];
    return open.apply(this, args);
  });
  around(XMLHttpRequest.prototype, 'send', function (send, args) {
    var address = this.__fixturegenAddress;
    this.addEventListener('loadend', begin(address, isPoll(address, args[0])));
    return send.apply(this, args);
  });
  around(window, 'fetch', function (fetch, args) {
    var address = (args[0] && args[0].url) || args[0];
    var repeats = isPoll(address, args[1] && args[1].body);
    var answer = fetch.apply(window, args);
    var end = begin(address, repeats);
    answer.then(function (response) {
      response.__fixturegenPoll = repeats;
      end();
    }, end);
    return answer;
  });
  ['text', 'json', 'blob', 'arrayBuffer'].forEach(function (reader) {
    around(window.Response && Response.prototype, reader, function (read, args) {
      var body = read.apply(this, args);
      var end = begin(this.url, this.__fixturegenPoll);
      body.then(end, end);
      return body;
    });
  });
  around(window, 'setTimeout', function (setTimeout, args) {
    var work = args[0];
    if (typeof work !== 'function' || args[1] > LONGEST_TIMER || isRoutine(args[1] + ' ' + work)) {
      return setTimeout.apply(window, args);
    }
    args[0] = function () {
      delete state.timers[id];
      return work.apply(this, arguments);
    };
    var id = setTimeout.apply(window, args);
    state.timers[id] = true;
    return id;
  });
  around(window, 'clearTimeout', function (clearTimeout, args) {
    delete state.timers[args[0]];
    return clearTimeout.apply(window, args);
  });
  around(Element.prototype, 'attachShadow', function (attachShadow, args) {
    return (this.__fixturegenShadow = attachShadow.apply(this, args));
  });
  // The driver hears of a new window a little after the page has asked for it.
  window.addEventListener('click', function (event) {
    if (event.target.closest && event.target.closest('a[target=_blank], form[target=_blank] button')) {
      window.setTimeout(function () {}, 2000);
    }
  });
  window.addEventListener('submit', function (event) {
    var form = event.target;
    state.leaving = !event.defaultPrevented && !form.getAttribute('target')
        && form.getAttribute('method') !== 'dialog';
  });
  window.alert = function () {};
  window.confirm = function () { return true; };
  return state;
}
