// What a card does: it copies commands, unpacks its proof, and says when a formula or a graph is wider than the screen.
document.addEventListener("click", async event => {
  const button = event.target.closest(".command button");
  if (!button) return;
  const command = button.previousElementSibling;
  getSelection().selectAllChildren(command);
  const isCopied = await (navigator.clipboard?.writeText(command.textContent) ?? Promise.reject()).then(() => true, () => document.execCommand("copy"));
  button.textContent = isCopied ? "Copied" : "Selected";
  setTimeout(() => { button.textContent = "Copy"; }, 2000);
});

// A wide correction opens at its first difference.
function revealChange(box) {
  const beyond = (box.querySelector(".changed")?.getBoundingClientRect().right ?? 0) - box.getBoundingClientRect().right;
  if (beyond > 0) box.scrollLeft += beyond + 48;
}

function markIfWide(box, isWide) {
  if (isWide === box.classList.contains("wide")) return;
  box.classList.toggle("wide", isWide);
  if (isWide) {
    box.tabIndex = 0;
    revealChange(box);
  } else {
    box.removeAttribute("tabindex");
  }
}

// The observer hears of a box when it is first laid out, which for most is when they come near the screen or are unfolded.
const widths = new ResizeObserver(entries => {
  const measured = entries.map(({ target }) => [target, target.scrollWidth > target.clientWidth + 2]);
  requestAnimationFrame(() => measured.forEach(([box, isWide]) => markIfWide(box, isWide)));
});
const watchWidths = root => root.querySelectorAll(".formula, .graph").forEach(box => widths.observe(box));
document.fonts.ready.then(() => watchWidths(document));

// A long proof or Lean statement comes as gzip in base 64, and is unpacked when it is first unfolded.
document.addEventListener("toggle", async ({ target }) => {
  const body = target.open && target.querySelector(":scope > [data-packed]");
  if (!body) return;
  const bytes = Uint8Array.from(atob(body.dataset.packed), letter => letter.charCodeAt(0));
  delete body.dataset.packed;
  body.innerHTML = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
  watchWidths(body);
}, true);

document.addEventListener("click", ({ target }) => {
  if (!target.matches(".unfold")) return;
  const open = target.textContent.startsWith("Unfold");
  target.parentElement.querySelectorAll("details").forEach(details => { details.open = open; });
  target.textContent = open ? "Fold all steps" : "Unfold all steps";
});
