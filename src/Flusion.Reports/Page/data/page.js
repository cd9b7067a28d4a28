/** What ReportPage wrote: the views, and the forecasts that some of them share. */
export const page = JSON.parse(document.getElementById("report_data").textContent);

/** Reads a value that PageJson may have packed. */
export function unpack(value) {
  if (typeof value !== "string") {
    return Promise.resolve(value);
  }
  const text = atob(value);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    bytes[i] = text.charCodeAt(i);
  }
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("deflate"))).json();
}
