// Hands the page to KNIME's own report, where its style must not spill over the other views.
knime.config.then(({ renderingConfig }) => {
  if (renderingConfig?.type === "REPORT") {
    const style = document.querySelector("style").textContent.replace(/:root|\bbody\b/g, "&");
    const content = [...document.querySelectorAll("body > header, body > main")].map((part) => part.outerHTML).join("");
    knime.ask("setReportingContent", `<style>.sojourn-report {${style}}</style><div class="sojourn-report">${content}</div>`);
  }
});
