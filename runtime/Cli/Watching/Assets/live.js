// Follows `cell solve --watch`: asks for its state again and again, shows errors, and reloads when there is a new page.

const PAUSE_MS = 400;
const MISSES_BEFORE_ENDED = 4;
const { state: stateFile, version } = document.currentScript.dataset;

/** A browser runs the state file, which calls showWatchState. It keeps history.state across a reload. */
const inBrowser = () => ({
  ask() {
    const script = document.createElement("script");
    script.src = `${stateFile}?${Date.now()}`;
    script.onload = () => script.remove();
    script.onerror = () => {
      script.remove();
      showWatchState(null);
    };
    document.head.append(script);
  },
  reload(memory) {
    history.scrollRestoration = "manual";
    history.replaceState(memory, "");
    location.reload();
  },
  memory: history.state,
});

/** In VS Code the page has no files of its own, so the extension reads them. */
function inEditor(editor) {
  addEventListener("message", (event) => showWatchState(event.data.state));
  return {
    ask: () => editor.postMessage("state"),
    reload(memory) {
      editor.setState(memory);
      editor.postMessage("reload");
    },
    memory: editor.getState(),
  };
}

const surroundings = typeof acquireVsCodeApi === "function" ? inEditor(acquireVsCodeApi()) : inBrowser();
const [notice, heading, details] = ["aside", "strong", "pre"].map((tag) => document.createElement(tag));
Object.assign(notice, { id: "watch", role: "status", hidden: true });
notice.append(heading, details);
document.body.append(notice);

const HEADINGS = {
  solving: "Solving…",
  done: "",
  failed: document.querySelector(".run") ? "There is a problem. This page shows the last good result." : "There is a problem.",
  ended: "cell is no longer watching.",
};

function showNotice(state, messages) {
  // Writing the same text again would undo the reader's selection.
  if (notice.className === state && details.textContent === messages) return;
  notice.className = state;
  notice.hidden = state === "done";
  heading.textContent = HEADINGS[state];
  details.textContent = messages;
}

let misses = 0;
let reloadedFor = surroundings.memory?.version;

/** Takes null if there is no state file. The asking goes on, since a new watch may start. */
window.showWatchState = (news) => {
  misses = news ? 0 : misses + 1;
  if (news && news.version !== version && news.version !== reloadedFor) {
    reloadedFor = news.version;
    surroundings.reload({ version: news.version, place: currentPlace() });
  } else if (news) {
    showNotice(news.state, news.messages);
  } else if (misses >= MISSES_BEFORE_ENDED) {
    showNotice("ended", "");
  }
};

if (surroundings.memory?.place) {
  returnTo(surroundings.memory.place);
}

setInterval(surroundings.ask, PAUSE_MS);
surroundings.ask();
