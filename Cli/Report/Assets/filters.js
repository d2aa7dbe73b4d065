// Shows the cards that the form asks for, and says what is hidden and why.
const form = document.getElementById("filters");
const fields = [...form.elements];
const results = document.getElementById("results");
const statusLine = document.getElementById("status");
const nouns = {
  claim: ["claim", "claims"], erratum: ["erratum", "errata"], lemma: ["lemma", "lemmas"],
  object: ["object", "objects"], definition: ["definition", "definitions"],
};

const asked = () => Object.fromEntries(fields.map(field => [field.name, field.value.trim()]));
const addressOf = filters => `#${new URLSearchParams(Object.entries(filters).filter(([, value]) => value)).toString() || "results"}`;
const link = (href, textContent) => Object.assign(document.createElement("a"), { href, textContent });

function say(...parts) {
  statusLine.replaceChildren(...parts.flatMap(part => [part, " "]));
  statusLine.hidden = parts.length === 0;
}

function tally(shown) {
  const counts = Object.entries(nouns).map(([kind, names]) => [shown.filter(card => card.classList.contains(kind)).length, names]);
  const parts = counts.filter(([count]) => count > 0).map(([count, [one, many]]) => `${count} ${count === 1 ? one : many}`);
  return shown.length === 0 ? "Nothing matches." : `${new Intl.ListFormat("en-GB").format(parts)} ${shown.length === 1 ? "matches" : "match"}.`;
}

// Names the fewest filters that hide matches of the search, with a link that lifts them.
function hiddenMatches(filters, shown) {
  for (const lifted of filters.search === "" ? [] : [["verdict"], ["section"], ["verdict", "section"]]) {
    const wider = { ...filters, ...Object.fromEntries(lifted.map(name => [name, ""])) };
    const count = matching(wider).length - shown.length;
    if (count > 0) {
      const names = lifted.map(name => `the ${name} filter “${form[name].selectedOptions[0].text}”`).join(" and ");
      const text = `${count} ${shown.length > 0 ? "more " : ""}${count === 1 ? "is" : "are"} hidden by ${names}.`;
      return [shown.length > 0 ? text : `Of the matches, ${text}`, link(addressOf(wider), count === 1 ? "Show it" : "Show them")];
    }
  }
  return [];
}

function filter() {
  const filters = asked();
  const shown = matching(filters);
  const isShown = new Set(shown);
  cards.forEach(card => { card.hidden = !isShown.has(card); });
  document.querySelectorAll(".group").forEach(group => { group.hidden = !group.querySelector(".card:not([hidden])"); });
  const isFiltered = Object.values(filters).some(Boolean);
  results.classList.toggle("filtered", isFiltered);
  if (!isFiltered) return say();
  const hidden = hiddenMatches(filters, shown);
  say(...(shown.length === 0 && hidden.length > 0 ? [] : [tally(shown)]), ...hidden, link("#results", "Show all"));
}
