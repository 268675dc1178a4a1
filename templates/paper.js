// Keeps a student's answers across a reload, and saves them as a file for `examsmith grade`.
(() => {
  const form = document.getElementById("paper");
  const progress = document.getElementById("progress");
  const { version, code } = form.dataset;
  const storageKey = `examsmith-paper-${code}`;
  const numbers = [...new Set([...form.querySelectorAll(".item input")].map((input) => input.name))];
  const field = (name) => form.elements.namedItem(name);
  const values = () => Object.fromEntries(new FormData(form));

  function remember() {
    const current = values();
    const open = numbers.filter((number) => !(current[number] || "").trim());
    progress.textContent = open.length
      ? `${numbers.length - open.length} of ${numbers.length} answered. Still open: ${open.join(", ")}.`
      : "All items are answered.";
    try {
      localStorage.setItem(storageKey, JSON.stringify(current));
    } catch {
      progress.textContent += " This browser keeps nothing, so do not reload.";
    }
  }

  function restore() {
    try {
      for (const [name, value] of Object.entries(JSON.parse(localStorage.getItem(storageKey)) || {})) {
        if (field(name)) field(name).value = value;
      }
    } catch {
      // remember() says so.
    }
  }

  function save(event) {
    event.preventDefault();
    const current = values();
    const submission = {
      examsmith_submission: 1,
      version,
      code,
      student: current.student.trim(),
      name: current.name.trim(),
      saved: new Date().toISOString(),
      answers: Object.fromEntries(numbers.map((number) => [number, current[number] || ""])),
    };
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([JSON.stringify(submission)], { type: "application/json" }));
    link.download = `answers-${submission.student.replace(/[^\w-]+/g, "-")}-${version}.json`;
    link.click();
    progress.textContent = `Saved as ${link.download}, among your downloads.`;
  }

  // Where a wrong choice costs points, a student must be able to take one back.
  let wasChosen = null;
  form.addEventListener("pointerdown", (event) => {
    wasChosen = event.target.closest("label")?.querySelector("input:checked");
  });
  form.addEventListener("click", (event) => {
    if (event.target !== wasChosen) return;
    wasChosen.checked = false;
    wasChosen = null;
    remember();
  });
  form.addEventListener("keydown", (event) => {
    if (!event.target.matches("input")) return;
    if (event.key === "Enter") event.preventDefault();
    if (event.target.type === "radio" && ["Delete", "Backspace"].includes(event.key)) {
      event.target.checked = false;
      remember();
    }
  });
  form.addEventListener("input", remember);
  form.addEventListener("submit", save);
  document.getElementById("clear").addEventListener("click", () => {
    if (!confirm("Clear your name and all answers?")) return;
    form.reset();
    remember();
  });
  restore();
  remember();
})();
