// Runs inline, ahead of the page's own script, and is written for browsers that cannot even parse that one.
(function () {
  var root = document.documentElement;

  // `aspect-ratio` came with Chrome 88, Firefox 89 and Safari 15, by when each had all that the engine needs.
  if (!(window.CSS && CSS.supports && CSS.supports("aspect-ratio", "1"))) {
    root.className = "too-old";
  }

  // Before Chrome 97 and Safari 16, a policy can allow wasm only by allowing `eval`. Later browsers, known by
  // `AbortSignal.timeout`, get a second policy that takes that back.
  if (window.AbortSignal && "timeout" in AbortSignal) {
    var policy = document.querySelector("meta[http-equiv]").cloneNode();
    policy.content = policy.content.replace(" 'unsafe-eval'", "");
    document.head.appendChild(policy);
  }

  // A host that serves /app as /app/ leaves every relative address one folder too high.
  function addSlash(event) {
    if (event.target.tagName !== "SCRIPT" || /(\/|\/index|\.html?)$/.test(location.pathname)) return;
    // A host may also redirect /app/ to /app, which must not go round for ever.
    if (Date.now() - Number(sessionStorage.getItem("sehidup:slash")) < 10000) return;
    sessionStorage.setItem("sehidup:slash", String(Date.now()));
    location.replace(location.pathname + "/" + location.search + location.hash);
  }
  addEventListener("error", addSlash, true);
})();
