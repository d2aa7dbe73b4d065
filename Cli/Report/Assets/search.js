// Which cards a search means. Their data attributes hold what can be found.
"use strict";
const cards = [...document.querySelectorAll(".card")];
const greekNames = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega".split(" ");

// Case, accents and the length of a dash do not count.
const fold = text => text.normalize("NFKD").replace(/\p{M}/gu, "").replace(/[\p{Pd}−]/gu, "-").toLowerCase();

// "II.C-4" and "ii.c-04" are one display.
const reference = word => word.replace("-0", "-");
const isReference = word => /^([a-e]?\d+|(i+|[a-e])(\.\w)?-\d+)$/.test(word);

const indexes = new Map();

function indexOf(card) {
  if (!indexes.has(card)) {
    const shown = [...card.querySelectorAll(":scope > :is(.formula, .pair)")].map(part => part.textContent).join("");
    const letters = fold(shown).match(/[α-ω]/g) ?? [];
    const refs = fold(card.dataset.refs);
    indexes.set(card, { refs: refs.split(" ").map(reference), text: `${refs} ${fold(card.dataset.text)} ${[...new Set(letters)].join(" ")}` });
  }
  return indexes.get(card);
}

// The equations that "79", "84-85" or "B1-B4" names; null for any other word.
function referencesIn(word) {
  const [, appendix, first, last] = word.match(/^([a-e]?)(\d{1,3})(?:-+|\.\.)\1?(\d{1,3})$/) ?? [];
  if (first) return Array.from({ length: last - first + 1 }, (_, i) => `${appendix}${+first + i}`);
  return isReference(word) ? [reference(word)] : null;
}

// A Greek letter is found as a letter or by its name, but "μ" is not found in "commute".
function hasWord(text, word) {
  const name = word.length === 1 && greekNames[word.charCodeAt(0) - "α".charCodeAt(0)];
  return text.includes(word) || (name ? new RegExp(`(?<![a-z])${name}(?![a-z])`).test(text) : false);
}

// A test of cards. A list of equations finds the cards of any of them; of other words a card must have all.
function searchFor(typed) {
  const words = fold(typed)
    .replace(/\b(equations?|eqn?s?|formula[es]?|displays?)[.\s-]*(?=[(\s]*([a-e]?\d|(i+|[a-e])[.-]))|\bsections?\s+(?=(i+|[a-e])\b)|["“”]/g, " ")
    .replace(/(?<=^|[\s,-])\(([\w\s.,-]+)\)?/g, "$1")
    .replace(/(?<=\d)\s*(-|\bto\b)\s*(?=[a-e]?\d)/g, "-")
    .split(/[\s,;]+/).map(word => word.replace(/[.:?]$/, "")).filter(word => word !== "" && word !== "and");
  const cites = (card, word) => referencesIn(word)?.some(name => indexOf(card).refs.includes(name)) ?? false;
  const isList = words.length > 0 && words.every(referencesIn) && cards.some(card => card.dataset.refs !== "");
  return card => card.id === `claim-${typed}` || (isList
    ? words.some(word => cites(card, word))
    : words.every(word => cites(card, word) || hasWord(indexOf(card).text, word)));
}

function matching({ search, verdict, section }) {
  const isFound = search === "" ? () => true : searchFor(search);
  return cards.filter(card => isFound(card)
    && (verdict === "" || card.dataset.kinds.split(" ").includes(verdict))
    && (section === "" || card.dataset.sections.split("\n").includes(section)));
}
