// Practice by topic, and the way from one view to another.
let pool = bank.templates;
let current = null;

async function showPractice(template) {
  current = template;
  const problem = await variantOf(template, takeVariant(template));
  onAnswer(problem, (item, answer) => {
    reveal(item, answer);
    recordAnswer(template, isRight(item, answer));
  });
  place("practice", problem);
  document.querySelector("#practice .topic").textContent = template.topic;
  element("again").hidden = template.variants < 2;
  showView("practice", template.title);
}

function showHome() {
  for (const link of document.querySelectorAll("[data-topic]")) {
    const { right, total } = recentAnswers(link.dataset.topic);
    const weak = total >= 3 && right < bank.passMark * total;
    link.querySelector(".record").textContent = total ? ` · ${right} of the last ${total} right${weak ? " · weak" : ""}` : "";
    link.classList.toggle("weak", weak);
  }
  showView("home");
}

function go(view) {
  if (location.hash === `#${view}`) route();
  else location.hash = view;
}

function route() {
  const [view, topic] = location.hash.slice(1).split(/\/(.*)/);
  const mock = ownMock();
  if (view === "practice") {
    const link = [...document.querySelectorAll("[data-topic]")][Number(topic)];
    pool = bank.templates.filter((template) => !link || topicOf(template) === link.dataset.topic);
    showPractice(nextTemplate(pool, current));
  } else if (["setup", "mock", "result"].includes(view) && mock && !mock.finished) showMock();
  else if (["mock", "result"].includes(view) && mock) showResult();
  else if (view === "setup") showView("setup");
  else showHome();
}

element("again").addEventListener("click", () => showPractice(current));
element("next").addEventListener("click", () => showPractice(nextTemplate(pool, current)));
element("forget").addEventListener("click", () => {
  if (!confirm("Forget all your progress?")) return;
  answersByTopic.clear();
  memory.mock = null;
  store();
  showHome();
});
addEventListener("hashchange", route);
if (window.DecompressionStream) route();
else notify("This browser is too old for this page. Update it, or use another.");
