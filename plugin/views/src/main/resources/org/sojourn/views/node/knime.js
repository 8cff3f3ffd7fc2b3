// Talks to the frame in which KNIME shows a view.
"use strict";
const knime = (() => {
  const waiting = new Map();
  let requests = 0;
  addEventListener("message", ({ source, data }) => {
    if (source === parent && data?.type === "UIExtensionResponse") {
      waiting.get(data.requestId)?.(data.payload);
      waiting.delete(data.requestId);
    }
  });

  const ask = (method, ...params) => new Promise((resolve) => {
    const requestId = `sojourn-${++requests}`;
    waiting.set(requestId, resolve);
    parent.postMessage({ type: "UIExtensionRequest", requestId, payload: { method, params } }, "*");
  });
  const config = ask("getConfig");
  const parsed = (value) => (typeof value === "string" ? JSON.parse(value) : value);

  // Calls a method of the node's service.
  async function call(method, ...params) {
    const { projectId, workflowId, nodeId, extensionType } = await config;
    const dataServiceRequest = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
    const request = { projectId, workflowId, nodeId, extensionType, serviceType: "data", dataServiceRequest };
    const answer = parsed(parsed(await ask("callNodeDataService", request))?.result);
    if (!answer || answer.error) {
      throw new Error(answer?.error.message ?? "KNIME did not answer. Open the view again.");
    }
    return answer.result;
  }

  return { ask, call, config };
})();
