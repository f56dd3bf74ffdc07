export function escapeXml(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (it) => `&#${it.charCodeAt(0)};`);
}
