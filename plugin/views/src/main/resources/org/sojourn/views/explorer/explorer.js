// The controls. Every change asks the node, and nothing is computed here.
"use strict";
const byId = (id) => document.getElementById(id);
const message = (className, text) => element("p", { className }, text);
const choice = (options, value) => Object.assign(element("select", {}, ...options.map((text) => new Option(text, text))), { value });
const number = (value, min = "") => element("input", { type: "number", step: "any", min, value });

// A slider over the range seen in training, which moves the given field.
function slider(field, { minimum, maximum }) {
  const step = 10 ** Math.floor(Math.log10((maximum - minimum) / 20));
  const range = element("input", { type: "range", tabIndex: -1, min: Math.ceil(minimum / step) * step, max: maximum, step });
  range.value = field.value;
  range.addEventListener("input", () => (field.value = +Number(range.value).toPrecision(12)));
  field.addEventListener("input", () => (range.value = field.value));
  return range;
}

// A row with one control per patient.
function row(label, make, beside = () => []) {
  const fields = PATIENTS.map(({ name }) => Object.assign(make(), { ariaLabel: `${label}, patient ${name}` }));
  byId("controls").append(element("tr", {}, element("th", {}, label), ...fields.map((field) => element("td", {}, field, ...beside(field)))));
  return fields;
}

function start(form) {
  const unit = form.timeUnit || "time units";
  const inputs = form.inputs.map((input) => input.levels.length
    ? row(input.name, () => choice(input.levels, input.usual))
    : row(input.name, () => number(input.usual), (field) => (input.minimum < input.maximum ? [slider(field, input)] : [])));
  const open = form.states.filter((state) => !state.isFinal).map((state) => state.name);
  const states = row("State now", () => choice(open, form.states[form.start].name));
  const times = row(`Time now (${unit} since the origin)`, () => number(0, 0));
  const entries = form.needsEntry ? row("Entered this state at", () => number(0, 0)) : times;
  byId("summary").textContent = form.summary;
  byId("unit").textContent = unit;
  byId("horizon").value = form.horizon;
  byId("state").append(...form.states.map((state, index) => new Option(state.name, index)));
  byId("state").value = form.states.length - 1;
  const stacks = PATIENTS.map((_, patient) => new Chart(`stack${patient}`, unit));
  const comparison = new Chart("comparison", unit);

  const asked = [];
  const answers = [];
  const outlooks = () => answers.map((answer) => (answer.problem ? null : answer));

  async function predict(patient) {
    const [time, entry, horizon] = [times[patient], entries[patient], byId("horizon")].map((field) => field.valueAsNumber);
    const values = inputs.map((fields) => fields[patient].value);
    const request = [{ name: PATIENTS[patient].name, values, state: states[patient].value, time, entry }, horizon];
    if (JSON.stringify(request) === asked[patient]) return;
    asked[patient] = JSON.stringify(request);
    answers[patient] = [time, entry, horizon].some(Number.isNaN)
      ? { problem: "A time is missing." }
      : await knime.call("predict", ...request).catch((error) => ({ problem: error.message }));
  }

  function showValues() {
    const ahead = outlooks().find(Boolean)?.ahead;
    const time = byId("moment").valueAsNumber;
    byId("when").textContent = ahead ? `In ${ahead[time]} ${unit}, with ${100 * form.confidence}% intervals` : "";
    byId("values").tBodies[0].replaceChildren(...form.states.map(({ name, colour }, state) => element("tr", {},
      element("th", {}, swatch(colour), name),
      ...outlooks().map((outlook) => element("td", {}, outlook ? estimate(outlook, state, time) : "–")))));
  }

  function show() {
    const last = outlooks().find(Boolean)?.ahead.length - 1;
    if (last > 0 && last !== +byId("moment").max) Object.assign(byId("moment"), { max: last, value: last });
    stacks.forEach((stack, patient) => stack.stack(form.states, outlooks()[patient]));
    comparison.compare(+byId("state").value, outlooks());
    showValues();
    byId("messages").replaceChildren(
      ...answers.flatMap(({ problem }, patient) => (problem ? [message("problem", `Patient ${PATIENTS[patient].name}: ${problem}`)] : [])),
      ...[...new Set([...answers.flatMap((answer) => answer.warnings ?? []), ...form.warnings])].map((text) => message("warning", text)));
  }

  // One round of requests at a time. The results are dimmed while they lag behind the controls.
  let running = false;
  let changed = false;
  async function update() {
    changed = true;
    if (running) return;
    running = true;
    document.querySelector("main").ariaBusy = true;
    while (changed) {
      changed = false;
      await Promise.all([0, 1].map(predict));
      show();
    }
    running = false;
    document.querySelector("main").ariaBusy = false;
  }

  document.querySelector("aside").addEventListener("input", update);
  byId("moment").addEventListener("input", () => running || showValues());
  byId("state").addEventListener("input", () => running || show());
  update();
}

knime.call("form").then(start).catch((error) => byId("messages").append(message("problem", error.message)));
