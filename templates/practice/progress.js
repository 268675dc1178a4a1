// The bank, what this browser remembers, and which problem comes next.
const bank = JSON.parse(document.getElementById("bank").textContent);
const byId = new Map(bank.templates.map((template) => [template.id, template]));
const topicOf = (template) => `${template.subject} / ${template.topic}`;
const STORAGE_KEY = "examsmith-practice";
const RECENT = 20;

function notify(text) {
  Object.assign(document.getElementById("notice"), { textContent: text, hidden: !text });
}

// Shared by all practice files, so that a newer file carries on from an older one.
const memory = { answers: [], seen: [], mock: null };
try {
  Object.assign(memory, JSON.parse(localStorage.getItem(STORAGE_KEY)));
} catch {
  notify("This browser keeps no progress for this file.");
}
const answersByTopic = new Map(memory.answers);
const timesSeen = new Map(memory.seen);

function store() {
  try {
    const content = { answers: [...answersByTopic], seen: [...timesSeen], mock: memory.mock };
    localStorage.setItem(STORAGE_KEY, JSON.stringify(content));
  } catch {
    notify("This browser keeps no progress for this file.");
  }
}

function recentAnswers(topic) {
  const answers = answersByTopic.get(topic) || [];
  return { right: answers.filter(Boolean).length, total: answers.length };
}

function recordAnswer(template, isRight) {
  const topic = topicOf(template);
  answersByTopic.set(topic, [...(answersByTopic.get(topic) || []), +isRight].slice(-RECENT));
  store();
}

function takeVariant(template) {
  const seen = timesSeen.get(template.id) || 0;
  timesSeen.set(template.id, seen + 1);
  store();
  return seen % template.variants;
}

function anyOf(entries, weightOf = () => 1) {
  let left = Math.random() * entries.reduce((sum, entry) => sum + weightOf(entry), 0);
  return entries.find((entry) => (left -= weightOf(entry)) < 0) || entries[0];
}

// A topic that is always missed comes up about seven times as often as one that is mastered.
function nextTemplate(pool, last) {
  const others = pool.length > 1 ? pool.filter((template) => template !== last) : pool;
  const topic = anyOf([...new Set(others.map(topicOf))], (name) => {
    const { right, total } = recentAnswers(name);
    return 0.1 + (total - right + 1) / (total + 2);
  });
  const members = others.filter((template) => topicOf(template) === topic);
  const seen = (template) => timesSeen.get(template.id) || 0;
  const least = Math.min(...members.map(seen));
  return anyOf(members.filter((template) => seen(template) === least));
}
