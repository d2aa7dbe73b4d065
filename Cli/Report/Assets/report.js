// Filters the cards. The address holds the state: #claim-ID, #II.C-24, #eq-23 or #search=…&verdict=…&section=….
"use strict";
const form = document.getElementById("filters");
const fields = [...form.elements];
const results = document.getElementById("results");
const statusLine = document.getElementById("status");
const cards = [...document.querySelectorAll(".card")];

// "(B7)", "eq. b7" and "b7" are one equation; "II.C-4" and "ii.c-04" are one display.
const reference = text => text.toLowerCase().replace(/^eq[.\s-]*|[()\s]/g, "").replace("-0", "-");
const isReference = text => /^([a-e]?\d+|(i+|[a-e])(\.\w)?-\d+)$/.test(reference(text));

function matches(card, search, verdict, section) {
  const { refs, text, kinds, sections } = card.dataset;
  const found = search === "" || (isReference(search)
    ? refs.split(" ").map(reference).includes(reference(search)) || card.id === `claim-${search}`
    : search.toLowerCase().split(/\s+/).every(word => `${refs} ${text}`.toLowerCase().includes(word)));
  return found && (verdict === "" || kinds.split(" ").includes(verdict)) && (section === "" || sections.split("\n").includes(section));
}

function filter() {
  const [search, verdict, section] = [form.search.value.trim(), form.verdict.value, form.section.value];
  cards.forEach(card => { card.hidden = !matches(card, search, verdict, section); });
  document.querySelectorAll(".group").forEach(group => { group.hidden = !group.querySelector(".card:not([hidden])"); });
  const count = selector => document.querySelectorAll(selector).length;
  statusLine.hidden = search + verdict + section === "";
  statusLine.firstChild.textContent = count(".card:not([hidden])") === 0 ? "Nothing matches." : `${count(".claim:not([hidden])")} of ${count(".claim")} claims match.`;
  results.classList.toggle("filtered", !statusLine.hidden);
}

function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function follow() {
  const hash = location.hash.slice(1);
  const name = decoded(hash);
  const target = document.getElementById(name) ?? document.getElementById(`claim-${name}`);
  const state = new URLSearchParams(target ? "" : isReference(name) ? { search: name.replace(/^eq-/, "") } : hash);
  fields.forEach(field => {
    field.value = state.get(field.name) ?? "";
    if (field.selectedIndex < 0) field.value = "";
  });
  filter();
  target?.querySelector(":scope > details")?.setAttribute("open", "");
  (target ?? (statusLine.hidden ? null : results))?.scrollIntoView();
}

form.addEventListener("submit", event => event.preventDefault());
form.addEventListener("input", () => {
  filter();
  results.scrollIntoView();
  history.replaceState(null, "", `#${new URLSearchParams(fields.filter(field => field.value).map(field => [field.name, field.value]))}`);
});

// Following the link to where the address already points fires no hashchange.
document.addEventListener("click", event => {
  if (event.target.closest("a")?.getAttribute("href") === location.hash) follow();
});
addEventListener("hashchange", follow);
document.fonts.ready.then(() => location.hash && follow());
follow();
