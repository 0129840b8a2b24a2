@import io.sarraf.web.page.PageLayout
@param PageLayout layout
@param String title
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/assets/page.css">
<style nonce="${layout.nonce()}">:root{--brand:${layout.branding().color()};--on-brand:${layout.branding().textOnColor()}}</style>
