// Says why the app cannot start, where the page would be blank. The build writes this into index.html, since other
// files may not load there. It is ES5, for the oldest browsers.
(function () {
  var root = document.getElementById('root');

  /**
   * @param {string} tag
   * @param {string} text
   * @returns {HTMLElement}
   */
  function element(tag, text) {
    var made = document.createElement(tag);
    made.textContent = text;
    return made;
  }

  /**
   * The app does not start without its root, and is left alone once it has drawn in it.
   * @param {string} why
   * @param {string} advice
   * @param {HTMLElement} [wayOut]
   * @returns {void}
   */
  function explain(why, advice, wayOut) {
    if (!root || !root.parentNode || root.firstChild) return;
    var box = element('div', '');
    box.setAttribute('role', 'alert');
    box.style.cssText =
      'max-width:36em;margin:3em auto;padding:0 1em;font:18px/1.5 sans-serif;overflow-wrap:break-word';
    var parts = [element('h1', 'Twigscope cannot start'), element('p', why), element('p', advice)];
    parts.concat(wayOut || []).forEach(function (part) {
      box.appendChild(part).style.marginBottom = '0.8em';
    });
    root.parentNode.replaceChild(box, root);
  }

  /** @returns {HTMLElement} */
  function ownAddress() {
    var link = element('a', location.href);
    link.setAttribute('href', location.href);
    link.setAttribute('target', '_blank');
    return link;
  }

  /** Popovers came last of all that we use, in every browser. @returns {boolean} */
  function isRecent() {
    return (
      'popover' in HTMLElement.prototype && 'toSorted' in Array.prototype && 'CompressionStream' in window
    );
  }

  if (location.protocol === 'file:')
    explain(
      'This page was opened from disk, and browsers let such a page load none of its scripts.',
      'Put this folder on any web server, or ask whoever gave it to you for its web address. With Node, ' +
        '"npx serve" in this folder is such a server; in Twigscope\u2019s source, run "npm start".'
    );
  else if (window.origin === 'null')
    explain(
      'The page around this one has put it in a sandbox without "allow-same-origin", where its engine cannot run.',
      'The author of that page can add allow-same-origin to the sandbox attribute of the frame. ' +
        'Until then, open this address in a tab of its own:',
      ownAddress()
    );
  else if (!isRecent())
    explain(
      'This browser is too old.',
      'Update it, or open the same address in Chrome or Edge 114, Firefox 125, Safari 17 (iOS and iPadOS 17) or later.'
    );

  addEventListener(
    'error',
    function (event) {
      if (event.target instanceof HTMLScriptElement)
        explain(
          'Its script could not be fetched: the site has been updated, or the network is down.',
          'Reload the page.'
        );
      else if (event.message)
        explain(
          'Its script failed in this browser: ' + event.message,
          'Update the browser, or try another one.'
        );
    },
    true
  );
})();
