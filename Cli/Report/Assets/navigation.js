// The address holds the state: #claim-ID, #II.C-24, #eq-23 or #search=…&verdict=…&section=….
// Each entry of the history also holds the reader's place and focus, for Back and Forward.
history.scrollRestoration = "manual";
let isTyping = false;
let pendingNote;

function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

// An element as the nearest id above it and its position under that, which outlives a reload.
function pathOf(element) {
  const named = element?.closest("[id]");
  return named ? [named.id, [...named.querySelectorAll("*")].indexOf(element)] : null;
}

function elementAt(path) {
  const named = path && document.getElementById(path[0]);
  return named && (named.querySelectorAll("*")[path[1]] ?? named);
}

function focusOn(element) {
  if (element.tabIndex < 0) element.tabIndex = -1;
  element.focus({ preventScroll: true });
}

// Cards off the screen have only an estimated height, so a place is an element and its height on the screen, not a scroll position.
function notePlace(followed) {
  clearTimeout(pendingNote);
  const isInView = element => element.getBoundingClientRect().bottom > 100;
  const landmark = (followed?.closest("main") && followed) ?? [...document.querySelectorAll("main > [id]:not(#results), .card[id]")].find(isInView);
  const place = { landmark: pathOf(landmark), top: landmark?.getBoundingClientRect().top, focus: pathOf(followed ?? document.activeElement) };
  history.replaceState(place, "");
}

function returnTo(place) {
  const [landmark, focus] = [elementAt(place.landmark), elementAt(place.focus)];
  const align = () => landmark && scrollBy(0, landmark.getBoundingClientRect().top - place.top);
  if (focus) focusOn(focus);
  align();
  requestAnimationFrame(align);
}

// Fills the form from the address. The result is what the address names that this page does not have.
function fillForm(hash, target) {
  const name = decoded(hash);
  const equation = name.replace(/^eq-/, "");
  const isEquation = referencesIn(fold(equation)) !== null;
  const filters = new URLSearchParams(target ? "" : isEquation ? { search: equation } : hash);
  let missing = target || isEquation || name === "" || fields.some(field => filters.has(field.name)) ? null : name;
  for (const field of fields) {
    field.value = filters.get(field.name) ?? "";
    if (field.selectedIndex < 0) [field.value, missing] = ["", `${field.name}=${filters.get(field.name)}`];
  }
  return missing;
}

function sayMissing(name) {
  const words = name.replace(/^(claim|erratum|object|proof|lean)-/, "");
  const search = matching({ search: words, verdict: "", section: "" }).length > 0 ? [link(addressOf({ search: words }), `Search for “${words}”`)] : [];
  say(`This report has nothing at “#${name}”. It may have been renamed, or left out of this run.`, ...search);
}

function follow() {
  clearTimeout(pendingNote);
  isTyping = false;
  const hash = location.hash.slice(1);
  const target = document.getElementById(decoded(hash)) ?? document.getElementById(`claim-${decoded(hash)}`);
  const missing = fillForm(hash, target);
  filter();
  if (missing) sayMissing(missing);
  if (history.state) return returnTo(history.state);
  target?.querySelectorAll(":scope > details").forEach(details => { details.open = true; });
  document.documentElement.style.setProperty("--bar", `${document.getElementById("bar").offsetHeight}px`);
  const destination = target ?? (statusLine.hidden ? null : results);
  if (destination) {
    destination.scrollIntoView();
    focusOn(destination);
  }
}

// A search is one entry of the history, however many letters it has.
form.addEventListener("input", event => {
  if (!isTyping) notePlace();
  filter();
  results.scrollIntoView();
  history[isTyping ? "replaceState" : "pushState"](null, "", addressOf(asked()));
  isTyping = event.target === form.search;
});

form.addEventListener("submit", event => {
  event.preventDefault();
  isTyping = false;
  results.scrollIntoView();
  focusOn(cards.find(card => !card.hidden) ?? statusLine);
});

document.addEventListener("click", event => {
  const followed = event.target.closest("a[href^='#']");
  if (!followed || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (followed.getAttribute("href") !== location.hash) return notePlace(followed);

  // A link to where the address already points fires no hashchange.
  history.replaceState(null, "");
  follow();
});

addEventListener("scroll", () => {
  clearTimeout(pendingNote);
  pendingNote = setTimeout(notePlace, 300);
});
addEventListener("popstate", () => clearTimeout(pendingNote));
addEventListener("hashchange", follow);
document.fonts.ready.then(() => location.hash && !isTyping && follow());
follow();
