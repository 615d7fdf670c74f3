// The upload of a stack works without this. It shows how much has been sent, and refuses too much before any is.
const form = document.querySelector("form.stack-upload");
const fault = document.getElementById("upload-fault");
const sending = document.getElementById("upload-progress");

function showSending(isSending) {
  fault.hidden = true;
  sending.hidden = !isSending;
  form.querySelector("button").disabled = isSending;
}

function showFault(text) {
  showSending(false);
  fault.textContent = text;
  fault.hidden = false;
}

function isTooLarge(input) {
  const bytes = [...input.files].reduce((sum, file) => sum + file.size, 0);
  return bytes > Number(input.dataset.maxBytes);
}

function showProgress(event) {
  const bar = sending.querySelector("progress");
  bar.max = event.total;
  bar.value = event.loaded;
}

// A stack that is taken leads to its job's page. A refusal is shown here, so the chosen files are kept.
function follow(request) {
  if (request.status === 200) {
    location.assign(request.responseURL);
    return;
  }
  const reason = request.response?.querySelector("main .message")?.textContent;
  showFault(reason ?? `The server refused the upload, with status ${request.status}. Try fewer pages at a time.`);
}

// Only XMLHttpRequest tells how much of a body has gone.
function send(event) {
  event.preventDefault();
  if (isTooLarge(form.elements.files)) {
    showFault("Those files are too large to send together. Send them in several lots.");
    return;
  }
  const request = new XMLHttpRequest();
  request.upload.addEventListener("progress", showProgress);
  request.addEventListener("load", () => follow(request));
  request.addEventListener("error", () => showFault("The upload was cut short. Send it again."));
  request.open("POST", form.action);
  request.responseType = "document";
  request.send(new FormData(form));
  showSending(true);
}

if (form) {
  form.addEventListener("submit", send);
  // Going back to this page must not show an upload that is over.
  addEventListener("pageshow", () => showSending(false));
}
