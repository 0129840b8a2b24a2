@import io.sarraf.web.page.Shell
@param Shell shell
@param String title
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/assets/page.css">
<style nonce="${shell.nonce()}">:root{--brand:${shell.livery().color()};--on-brand:${shell.livery().textOnColor()}}</style>
