// Shows one variant, takes its answers, and reveals what they earn.
const unpacked = new Map();

async function variantOf(template, variant, items = template.items) {
  if (!unpacked.has(template)) {
    const bytes = Uint8Array.from(atob(template.packed), (letter) => letter.charCodeAt(0));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    unpacked.set(template, await new Response(stream).json());
  }
  const [lines, variants] = unpacked.get(template);
  const problem = document.createElement("div");
  problem.innerHTML = variants[variant % variants.length].map((line) => lines[line]).join("\n");
  itemsOf(problem).slice(items).forEach((item) => item.remove());
  return problem;
}

const itemsOf = (problem) => [...problem.querySelectorAll(".item")];

// As in grading, a comma before three digits separates thousands, and any other is a decimal mark.
function numberIn(text) {
  const bare = text.normalize("NFKC").replace(/\s/g, "").replace(/[−–]/g, "-").replace(/[x×*]10\^/, "e");
  const grouped = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(bare);
  const plain = grouped ? bare.replace(/,/g, "") : bare.replace(",", ".");
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}

function isNear(item, answer, target) {
  const key = Number(item.dataset.answer);
  const scale = key && target ? Math.abs(target / key) : 1;
  return Math.abs(numberIn(answer) - target) <= item.dataset.tolerance * scale * (1 + 1e-9);
}

function isRight(item, answer) {
  if (!answer) return false;
  return item.dataset.key ? answer === item.dataset.key : isNear(item, answer, Number(item.dataset.answer));
}

function showAnswer(item, answer) {
  for (const option of item.querySelectorAll(".options button")) {
    option.setAttribute("aria-pressed", option.value === answer);
  }
  for (const input of item.querySelectorAll("input")) input.value = answer || "";
}

function reveal(item, answer) {
  const right = isRight(item, answer);
  const verdict = item.querySelector(".verdict");
  const why = [...item.querySelectorAll(".why")].find(({ dataset }) =>
    dataset.choice ? dataset.choice === answer : answer && isNear(item, answer, Number(dataset.value)));
  const word = document.createElement("b");
  word.textContent = right ? "Right. " : answer ? "Wrong. " : "Not answered. ";
  verdict.replaceChildren(word, ...(why && !right ? why.childNodes : []));
  showAnswer(item, answer);
  item.classList.add("done", right ? "right" : "missed");
  item.querySelector(".working").hidden = false;
  item.querySelector(`[value="${item.dataset.key}"]`)?.classList.add("key");
  // Not `disabled`, which would take the keyboard's focus away.
  for (const button of item.querySelectorAll("button")) button.setAttribute("aria-disabled", true);
  for (const input of item.querySelectorAll("input")) input.readOnly = true;
}

function onAnswer(problem, take) {
  itemsOf(problem).forEach((item, position) => {
    const give = (answer) => item.classList.contains("done") || take(item, answer, position);
    for (const option of item.querySelectorAll(".options button")) {
      option.addEventListener("click", () => give(option.value));
    }
    item.querySelector("form")?.addEventListener("submit", (event) => {
      event.preventDefault();
      const text = item.querySelector("input").value;
      if (!Number.isNaN(numberIn(text))) give(text);
      else if (!item.classList.contains("done")) item.querySelector(".verdict").textContent = "Type a number alone, in the unit shown.";
    });
  });
}

// Only one problem is in the page at a time, since its ids are not unique among problems.
function place(view, problem) {
  for (const holder of document.querySelectorAll(".problem")) holder.replaceChildren();
  document.querySelector(`#${view} .problem`).append(problem);
}

function showView(view, heading) {
  for (const section of document.querySelectorAll("main > section")) section.hidden = section.id !== view;
  const title = document.querySelector(`#${view} h2`);
  if (heading) title.textContent = heading;
  title.focus({ preventScroll: true });
  scrollTo(0, 0);
}
