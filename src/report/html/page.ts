import { markup, type Content } from "./markup.js";

/** No inline script and no network: even a slip in escaping could not run or leak a user's source. */
const contentPolicy = "default-src 'none'; script-src 'self' file:; style-src 'self' file:; base-uri 'none'";

/** `root` leads from the page to the report's folder. */
export function page(title: string, root: "" | "../", body: Content): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${contentPolicy}">
<meta name="generator" content="xs2cs">
<title>${title}</title>
<link rel="stylesheet" href="${root}report.css">
<script defer src="${root}report.js"></script>
</head>
<body>
${body}
</body>
</html>
`.source;
}
