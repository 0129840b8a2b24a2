/**
 * What all HTML pages share: layout, branding, translated messages, forms and rendering. Start with
 * {@link PagePipeline}, which builds the routes of payers' pages.
 */
package io.sarraf.web.page;
