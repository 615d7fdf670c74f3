// The page of the bank works without this. It counts the ticks, and keeps them in the address.
const form = document.querySelector("form.bank");

function countTicks() {
  const ticked = form.querySelectorAll("[name=problem]:checked");
  let minutes = 0;
  for (const box of ticked) minutes += Number(box.dataset.minutes);
  const summary = ticked.length ? `${ticked.length} ticked, about ${minutes} min` : "Nothing is ticked";
  form.querySelector("output").textContent = summary;
  form.querySelector(".tray button").disabled = ticked.length === 0;
}

// So that they survive a reload, and coming back from the editor.
function keepTicksInAddress() {
  const address = new URL(location);
  address.searchParams.delete("problem");
  for (const id of new FormData(form).getAll("problem")) address.searchParams.append("problem", id);
  address.searchParams.set("draft", form.elements.draft.value);
  history.replaceState(null, "", address);
}

form.addEventListener("change", () => {
  countTicks();
  keepTicksInAddress();
});
countTicks();
